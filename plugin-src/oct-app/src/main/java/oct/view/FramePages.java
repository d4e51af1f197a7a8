package oct.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.Trace;

/** A dataset's frames as they are stored. One that is too large to draw is cut into pages. */
record FramePages(OpenDataset dataset) {
  private static final int MOST_TRACES = 2000;
  private static final int MOST_SAMPLES = 4_000_000;

  /** The most traces that are drawn at once. */
  static int size(Framework framework) {
    return Math.max(1, Math.min(MOST_TRACES, MOST_SAMPLES / framework.time().count()));
  }

  private int size() {
    return size(dataset.framework());
  }

  private int inAFrame() {
    return (dataset.framework().tracesPerFrame() - 1) / size() + 1;
  }

  long count() {
    return dataset.framework().frameCount() * inAFrame();
  }

  /** The page of that number or, if it is empty, the next in the direction that has traces. */
  long filledFrom(long wanted, int direction) {
    long asked = Math.max(0, Math.min(wanted, count() - 1));
    return firstFilled(asked, direction).or(() -> firstFilled(asked, -direction)).orElse(asked);
  }

  private Optional<Long> firstFilled(long from, int direction) {
    return LongStream.iterate(from, page -> page >= 0 && page < count(), page -> page + direction)
        .filter(page -> slots(page).length > 0)
        .boxed()
        .findFirst();
  }

  /** The page with the trace that is nearest to a position. */
  long holding(Position place) {
    long slot = dataset.index().nearest(place, 1, 1).get(0).number();
    int frame = dataset.framework().tracesPerFrame();
    return slot / frame * inAFrame() + slot % frame / size();
  }

  List<Trace> traces(long page) {
    return dataset.reader().read(page / inAFrame(), slots(page));
  }

  private int[] slots(long page) {
    return IntStream.range(0, dataset.reader().readHeaders(page / inAFrame()).size())
        .skip(page % inAFrame() * size())
        .limit(size())
        .toArray();
  }
}
