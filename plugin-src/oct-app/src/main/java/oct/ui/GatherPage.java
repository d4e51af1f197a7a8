package oct.ui;

import java.util.List;
import java.util.Optional;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;

/**
 * A frame for the viewer. A frame too large to draw is cut into pages.
 *
 * @param number of the page, from 0 and through all frames
 * @param count of the pages
 * @param note what a reader should know of the traces shown
 */
record GatherPage(
    long number, long count, String format, List<String> warnings, String note, TracePanel panel) {
  private static final int MOST_TRACES = 2000;
  private static final int MOST_SAMPLES = 4_000_000;

  /** The page of that number or, if it is empty, the next in the direction that has traces. */
  static GatherPage of(OpenDataset dataset, long wanted, int direction) {
    Framework framework = dataset.framework();
    long count = framework.frameCount() * pagesInFrame(framework);
    long asked = Math.max(0, Math.min(wanted, count - 1));
    long number =
        firstFilled(dataset, asked, direction, count)
            .or(() -> firstFilled(dataset, asked, -direction, count))
            .orElse(asked);
    return at(dataset, number, "", traces(dataset, number));
  }

  /**
   * What another dataset has to compare with a page: the same page if the two are framed alike, and
   * otherwise, for a midpoint gather, its traces of that bin in the gather's places.
   */
  static GatherPage beside(OpenDataset other, OpenDataset dataset, long number) {
    if (shape(other).equals(shape(dataset))) {
      return at(other, number, "", traces(other, number));
    }
    List<Header> slots = traces(dataset, number).stream().map(Trace::header).toList();
    List<Vector2> midpoints =
        slots.stream().flatMap(h -> h.position().stream()).map(Position::midpoint).toList();
    Vector2 sum = midpoints.stream().reduce(Vector2.ZERO, Vector2::plus);
    if (sum.length() > 0 && new Header(other.framework().headers()).position().isPresent()) {
      Vector2 centre = sum.times(1.0 / midpoints.size());
      double scatter = midpoints.stream().mapToDouble(centre::distanceTo).max().orElseThrow();
      BinGrid bin = dataset.binAbout(centre, scatter);
      if (scatter < Math.max(bin.alongInline().length(), bin.acrossInline().length())) {
        List<Trace> binned = Slots.fill(slots, other.inBin(centre, bin));
        return at(other, number, "its traces in the same bin, at the nearest offsets", binned);
      }
    }
    return at(other, number, "sorted otherwise, so not the same place", traces(other, number));
  }

  private static GatherPage at(OpenDataset dataset, long number, String note, List<Trace> traces) {
    Framework framework = dataset.framework();
    return new GatherPage(
        number,
        framework.frameCount() * pagesInFrame(framework),
        dataset.reader().format(),
        dataset.reader().warnings(),
        note,
        TracePanel.of(framework, traces));
  }

  private static List<Long> shape(OpenDataset dataset) {
    Framework framework = dataset.framework();
    return List.of((long) framework.tracesPerFrame(), framework.frameCount());
  }

  private static Optional<Long> firstFilled(
      OpenDataset dataset, long from, int direction, long count) {
    int pages = pagesInFrame(dataset.framework());
    for (long page = from; page >= 0 && page < count; page += direction) {
      int fold = dataset.reader().readHeaders(page / pages).size();
      if (fold > page % pages * pageSize(dataset.framework())) {
        return Optional.of(page);
      }
    }
    return Optional.empty();
  }

  private static List<Trace> traces(OpenDataset dataset, long page) {
    Framework framework = dataset.framework();
    int pages = pagesInFrame(framework);
    if (page / pages >= framework.frameCount()) {
      return List.of();
    }
    int size = pageSize(framework);
    return dataset.reader().read(page / pages).traces().stream()
        .skip(page % pages * size)
        .limit(size)
        .toList();
  }

  private static int pageSize(Framework framework) {
    return Math.max(1, Math.min(MOST_TRACES, MOST_SAMPLES / framework.time().count()));
  }

  private static int pagesInFrame(Framework framework) {
    return (framework.tracesPerFrame() - 1) / pageSize(framework) + 1;
  }
}
