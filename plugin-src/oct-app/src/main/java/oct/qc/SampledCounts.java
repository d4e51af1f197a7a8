package oct.qc;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;

/** Counts how often each thing is met: of all things, or of an even sample of very many. */
final class SampledCounts {
  private static final int MOST_THINGS = 250_000;

  private final Map<Long, Integer> counts = new HashMap<>();

  /** A thing is in the sample if its hash ends in so many zero bits. */
  private int thinning;

  /** Counts a thing, by a well-mixed hash of it. */
  void add(long hash) {
    if (isSampled(hash)) {
      counts.merge(hash, 1, Integer::sum);
    }
    if (counts.size() > MOST_THINGS) {
      thinning++;
      counts.keySet().removeIf(key -> !isSampled(key));
    }
  }

  private boolean isSampled(long hash) {
    return Long.numberOfTrailingZeros(hash) >= thinning;
  }

  boolean isEstimate() {
    return thinning > 0;
  }

  long distinct() {
    return (long) counts.size() << thinning;
  }

  /** The times that a thing was met after its first. */
  long repeats() {
    return (statistics().getSum() - counts.size()) << thinning;
  }

  /** Of the counts in the sample. */
  IntSummaryStatistics statistics() {
    return counts.values().stream().mapToInt(Integer::intValue).summaryStatistics();
  }
}
