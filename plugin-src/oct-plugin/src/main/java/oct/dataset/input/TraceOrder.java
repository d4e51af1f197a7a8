package oct.dataset.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import oct.Faults;
import oct.dataset.format.Components;
import oct.dataset.format.HeaderSource;
import oct.dataset.storage.Limits;
import oct.survey.Header;
import oct.survey.StandardHeaders;

/**
 * Chooses traces by their order among those at one position, wherever in the dataset those are. It
 * keeps a bit for each trace, and takes as many passes over the headers as the heap requires.
 */
final class TraceOrder {
  private static final int BYTES_A_TRACE = 32;

  private final HeaderSource dataset;
  private final long[] filledFrames;

  /** The index of each filled frame's first trace. */
  private final int[] firstTraces;

  private final BitSet chosen = new BitSet();

  /** How many positions have each number of traces. */
  private final Map<Integer, Long> folds = new TreeMap<>();

  TraceOrder(HeaderSource dataset, Path name, IntPredicate isWanted) {
    this(dataset, name, isWanted, Runtime.getRuntime().maxMemory() / 8 / BYTES_A_TRACE);
  }

  /** The order counts from 1. */
  TraceOrder(HeaderSource dataset, Path name, IntPredicate isWanted, long tracesInAPass) {
    this.dataset = dataset;
    LongStream.Builder frames = LongStream.builder();
    IntStream.Builder firsts = IntStream.builder();
    long traces = 0;
    for (long frame = 0; frame < dataset.framework().frameCount(); frame++) {
      int fold = dataset.readHeaders(frame).size();
      if (fold > 0) {
        frames.add(frame);
        firsts.add((int) traces);
        traces += fold;
        Limits.check(
            name, "traces to choose from by their order", (double) traces, 0, Integer.MAX_VALUE);
      }
    }
    filledFrames = frames.build().toArray();
    firstTraces = firsts.build().toArray();
    long passes = traces / tracesInAPass + 1;
    for (long pass = 0; pass < passes; pass++) {
      choose(isWanted, pass, passes);
    }
  }

  private void choose(IntPredicate isWanted, long pass, long passes) {
    BitSet members = new BitSet();
    LongStream.Builder found = LongStream.builder();
    int trace = 0;
    for (long frame : filledFrames) {
      for (Header header : dataset.readHeaders(frame)) {
        long place = Components.placeOf(header);
        // A dead component keeps its place in the order. An auxiliary trace has none.
        if (Math.floorMod(place, passes) == pass
            && (header.isLive() || header.get(StandardHeaders.TRC_TYPE) == StandardHeaders.DEAD)) {
          members.set(trace);
          found.add(place);
        }
        trace++;
      }
    }
    long[] places = found.build().toArray();
    long[] sorted = places.clone();
    Arrays.sort(sorted);
    int[] seen = new int[places.length];
    int member = -1;
    for (long place : places) {
      member = members.nextSetBit(member + 1);
      // A search ends at the same one of equal values every time.
      chosen.set(member, isWanted.test(++seen[Arrays.binarySearch(sorted, place)]));
    }
    IntStream.of(seen).filter(fold -> fold > 0).forEach(fold -> folds.merge(fold, 1L, Long::sum));
  }

  boolean includes(long frame, int slot) {
    return chosen.get(firstTraces[Arrays.binarySearch(filledFrames, frame)] + slot);
  }

  /** Where a trace is missing, those after it move up. */
  Optional<String> doubt() {
    long positions = folds.values().stream().mapToLong(Long::longValue).sum();
    return folds.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(usual -> usual.getValue() < positions)
        .map(
            usual ->
                Faults.text(
                    "%d of its %d positions have another number of traces than the usual %d. There, the order may not give the same component.",
                    positions - usual.getValue(), positions, usual.getKey()));
  }
}
