package oct.view;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.flow.Parameters;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.stored.Kind;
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
public final class OpenDataset implements AutoCloseable {
  private static final double ANY_OFFSET = 1e9;
  private static final int FEW_TRACES = 200_000;

  /** How far midpoints may stray from a crooked line and still be on its map. */
  private static final int SCATTER_BINS = 10;

  private final Parameters input;

  private final DatasetReader reader;
  private final Scratch scratch = new Scratch();
  private @Nullable Acquisition acquisition;
  private @Nullable BinGrid bins;
  private @Nullable Atlas atlas;
  private @Nullable Nodes nodes;

  OpenDataset(Parameters input) {
    this.input = input;
    reader = Reading.openQuietly(input, "file");
  }

  public DatasetReader reader() {
    return reader;
  }

  public Framework framework() {
    return reader.framework();
  }

  /** The live traces' positions, each numbered by its slot in the dataset. */
  public Spool index() {
    return acquisition().traces();
  }

  public Acquisition acquisition() {
    if (acquisition == null) {
      acquisition = HeaderIndex.of(input, reader, scratch);
    }
    return acquisition;
  }

  /** The output that grid parameters mean for these data. */
  public Targets targets(Parameters grid) {
    return new OutputGeometry(grid, framework().time(), framework().unit()).over(acquisition());
  }

  /** The bins that the data would get if none were asked for. */
  public BinGrid bins() {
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
  public static BinGrid squaresAbout(Targets line) {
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

  public List<Entry> near(Vector2 midpoint, double radius) {
    return index()
        .near(List.of(new Position(midpoint, Vector2.ZERO)), new Reach(radius, ANY_OFFSET));
  }

  /** Tells the positions in a bin of that shape about a midpoint. */
  public static Predicate<Position> bin(Vector2 centre, BinGrid shape) {
    BinGrid bin = new BinGrid(centre, shape.alongInline(), shape.acrossInline(), 1, 1, 1, 1);
    return position -> {
      Vector2 at = bin.indicesOf(position.midpoint());
      return FoldMap.binAt(at.x()) == 0 && FoldMap.binAt(at.y()) == 0;
    };
  }

  /** Hands over the entries' traces, in their own frames and in the dataset's order. */
  public void read(List<Entry> entries, Consumer<Frame> receiver) {
    int size = framework().tracesPerFrame();
    List<Entry> sorted = entries.stream().sorted(Comparator.comparingLong(Entry::number)).toList();
    for (int next = 0; next < sorted.size(); ) {
      long frame = sorted.get(next).number() / size;
      IntStream.Builder slots = IntStream.builder();
      while (next < sorted.size() && sorted.get(next).number() / size == frame) {
        slots.add((int) (sorted.get(next++).number() % size));
      }
      receiver.accept(new Frame(frame, reader.read(frame, slots.build().toArray())));
    }
  }

  /** The entries' traces. */
  Map<Entry, Trace> read(Collection<Entry> entries) {
    List<Entry> sorted =
        entries.stream().distinct().sorted(Comparator.comparingLong(Entry::number)).toList();
    Map<Entry, Trace> traces = new HashMap<>();
    read(
        sorted,
        frame -> frame.traces().forEach(trace -> traces.put(sorted.get(traces.size()), trace)));
    return traces;
  }

  /** Its name, without the folder. */
  String name() {
    return String.valueOf(input.path("file").orElseThrow().getFileName());
  }

  public boolean isParameters() {
    return Kind.of(framework()).equals(Optional.of(Kind.PARAMETERS));
  }

  /** What a second pass over its headers finds. */
  Atlas atlas() {
    if (atlas == null) {
      atlas = new Atlas(reader);
    }
    return atlas;
  }

  /** Whether its {@link #atlas} is at hand, or would take no time. */
  boolean isCharted() {
    return atlas != null || slots() < FEW_TRACES;
  }

  /** The most traces that it can hold. */
  double slots() {
    return (double) framework().frameCount() * framework().tracesPerFrame();
  }

  /** Those of a parameter dataset. */
  Nodes nodes() {
    if (nodes == null) {
      nodes = new Nodes(input.path("file").orElseThrow(), scratch);
    }
    return nodes;
  }

  @Override
  public void close() {
    scratch.close();
    reader.close();
  }
}
