package oct.qc;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Vector2;

/** Counts the traces in each midpoint bin: of all bins, or of an even sample of very many. */
public final class Folds {
  private static final int MOST_BINS = 250_000;

  private final Optional<BinGrid> grid;
  private final boolean byLines;
  private final boolean byCdp;
  private final Map<Long, Integer> counts = new HashMap<>();

  /** A bin is counted if this many leading bits of its hash are zero. */
  private int thinning;

  Folds(Framework framework) {
    grid = framework.binGrid();
    byLines = framework.headers().has(ILINE_NO.name()) && framework.headers().has(XLINE_NO.name());
    byCdp = framework.headers().has(CDP.name());
  }

  /** Adds a live trace, and its midpoint if it has coordinates. */
  void add(Header header, Optional<Vector2> midpoint) {
    bin(header, midpoint)
        .map(bin -> hash(hash(Math.round(bin.x())) + Math.round(bin.y())))
        .filter(this::isCounted)
        .ifPresent(hash -> counts.merge(hash, 1, Integer::sum));
    if (counts.size() > MOST_BINS) {
      thinning++;
      counts.keySet().removeIf(hash -> !isCounted(hash));
    }
  }

  private Optional<Vector2> bin(Header header, Optional<Vector2> midpoint) {
    if (grid.isPresent() && midpoint.isPresent()) {
      return midpoint.map(grid.get()::indicesOf);
    }
    if (byLines) {
      return Optional.of(new Vector2(header.get(XLINE_NO), header.get(ILINE_NO)));
    }
    return byCdp
        ? Optional.of(new Vector2(header.get(CDP), 0))
        : midpoint.map(point -> point.times(100));
  }

  private static long hash(long value) {
    return new SplittableRandom(value).nextLong();
  }

  private boolean isCounted(long hash) {
    return Long.numberOfLeadingZeros(hash) >= thinning;
  }

  /** What counts as a bin. */
  public String binning() {
    if (grid.isPresent()) {
      return "bins of the grid";
    }
    return byLines ? "inline and crossline numbers" : byCdp ? "CDP numbers" : "distinct midpoints";
  }

  public boolean isEstimate() {
    return thinning > 0;
  }

  /** The bins that hold a trace. */
  public long bins() {
    return (long) counts.size() << thinning;
  }

  public IntSummaryStatistics folds() {
    return counts.values().stream().mapToInt(Integer::intValue).summaryStatistics();
  }
}
