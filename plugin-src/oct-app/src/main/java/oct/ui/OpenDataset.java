package oct.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.flow.Parameters;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.Acquisition;
import oct.targets.HeaderIndex;
import oct.targets.OutputGeometry;
import oct.targets.Targets;
import org.jspecify.annotations.Nullable;

/**
 * A dataset that stays open between requests. Its traces' positions are indexed when first needed.
 */
final class OpenDataset implements AutoCloseable {
  private static final double ANY_OFFSET = 1e9;

  /** How far midpoints may stray from a crooked line and still be on its map. */
  private static final int SCATTER_BINS = 10;

  private static final int NEIGHBOURHOOD_BINS = 8;

  private final Parameters input;

  private final DatasetReader reader;
  private final Scratch scratch = new Scratch();
  private @Nullable Acquisition acquisition;
  private @Nullable BinGrid bins;

  OpenDataset(Parameters input) {
    this.input = input;
    reader = Reading.openQuietly(input, Steps.FILE);
  }

  DatasetReader reader() {
    return reader;
  }

  Framework framework() {
    return reader.framework();
  }

  /** The live traces' positions, each numbered by its slot in the dataset. */
  Spool index() {
    return acquisition().traces();
  }

  private Acquisition acquisition() {
    if (acquisition == null) {
      acquisition = HeaderIndex.of(input, reader, scratch);
    }
    return acquisition;
  }

  /** The output that grid parameters mean for these data. */
  Targets targets(Parameters grid) {
    return new OutputGeometry(grid, framework().time(), framework().unit()).over(acquisition());
  }

  /** The bins that the data would get if none were asked for. */
  BinGrid bins() {
    if (bins == null) {
      try (Targets natural = targets(new Parameters(Map.of()))) {
        bins =
            Binning.of(natural.framework())
                .map(Binning::bins)
                .orElseGet(() -> squaresAbout(natural));
      }
    }
    return bins;
  }

  /** No lattice describes a crooked line, so it gets squares as large as its bins. */
  static BinGrid squaresAbout(Targets line) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (long frame = 0; frame < line.framework().frameCount(); frame++) {
      Vector2 centre = line.frame(frame).get(0).position().midpoint();
      x.accept(centre.x());
      y.accept(centre.y());
    }
    List<Axis> axes = line.framework().axes();
    double size = axes.get(axes.size() - 2).physicalDelta();
    return new BinGrid(
        new Vector2(x.getMin() - SCATTER_BINS * size, y.getMin() - SCATTER_BINS * size),
        new Vector2(size, 0),
        new Vector2(0, size),
        (int) ((x.getMax() - x.getMin()) / size) + 2 * SCATTER_BINS + 1,
        (int) ((y.getMax() - y.getMin()) / size) + 2 * SCATTER_BINS + 1,
        1,
        1);
  }

  List<Entry> near(Vector2 midpoint, double radius) {
    return index()
        .near(List.of(new Position(midpoint, Vector2.ZERO)), new Reach(radius, ANY_OFFSET));
  }

  /**
   * The bin about one of its own gathers. SEG-Y keeps no grid, but if all of the gather's traces
   * share a midpoint, the steps to the neighbouring gathers give one.
   */
  BinGrid binAbout(Vector2 centre, double scatter) {
    if (framework().binGrid().isPresent() || scatter > Vector2.SAME_STATION) {
      return Binning.of(framework()).map(Binning::bins).orElseGet(this::bins);
    }
    List<Vector2> steps =
        near(centre, NEIGHBOURHOOD_BINS * bins().alongInline().length()).stream()
            .map(entry -> entry.position().midpoint().minus(centre))
            .filter(step -> step.length() > 2 * Vector2.SAME_STATION)
            .sorted(Comparator.comparingDouble(Vector2::length))
            .toList();
    Vector2 along = steps.isEmpty() ? bins().alongInline() : steps.get(0);
    Vector2 across =
        steps.stream()
            .filter(step -> Math.abs(step.dot(along)) < step.length() * along.length() / 2)
            .findFirst()
            .orElse(along.left());
    return new BinGrid(centre, along, across, 1, 1, 1, 1);
  }

  /** Tells the positions in a bin of that shape about a midpoint. */
  static Predicate<Position> bin(Vector2 centre, BinGrid shape) {
    BinGrid bin = new BinGrid(centre, shape.alongInline(), shape.acrossInline(), 1, 1, 1, 1);
    return position -> {
      Vector2 at = bin.indicesOf(position.midpoint());
      return FoldMap.binAt(at.x()) == 0 && FoldMap.binAt(at.y()) == 0;
    };
  }

  /** The traces in such a bin. */
  List<Trace> inBin(Vector2 centre, BinGrid shape) {
    Predicate<Position> bin = bin(centre, shape);
    List<Entry> inside =
        near(centre, shape.alongInline().length() + shape.acrossInline().length()).stream()
            .filter(entry -> bin.test(entry.position()))
            .toList();
    List<Trace> traces = new ArrayList<>();
    read(inside, frame -> traces.addAll(frame.traces()));
    return traces;
  }

  /** Hands over the entries' traces, in their own frames and in the dataset's order. */
  void read(List<Entry> entries, Consumer<Frame> receiver) {
    int size = framework().tracesPerFrame();
    List<Entry> sorted = entries.stream().sorted(Comparator.comparingLong(Entry::number)).toList();
    for (int next = 0; next < sorted.size(); ) {
      long frame = sorted.get(next).number() / size;
      List<Trace> all = reader.read(frame).traces();
      List<Trace> chosen = new ArrayList<>();
      while (next < sorted.size() && sorted.get(next).number() / size == frame) {
        chosen.add(all.get((int) (sorted.get(next++).number() % size)));
      }
      receiver.accept(new Frame(frame, chosen));
    }
  }

  @Override
  public void close() {
    scratch.close();
    reader.close();
  }
}
