package oct.modules.companions;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.TRACENO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;

/**
 * The bins of some prestack traces, and a dataset with one trace for each. A trace's bin is told by
 * its line numbers, else by its CDP, else by the bin grid, and else by its midpoint.
 */
public final class Section {
  private static final int TRACES_IN_A_RUN = 1000;

  private record Label(long inline, long crossline, long cdp, double y, double x) {}

  /** One bin, and the mean midpoint of its traces. */
  public static final class Bin {
    private final int number;
    private final Label label;
    private final double cdp;
    private Vector2 sum = Vector2.ZERO;
    private long placed;

    private Bin(int number, Label label, double cdp) {
      this.number = number;
      this.label = label;
      this.cdp = cdp;
    }

    /** From 0, in the order in which the bins were met. */
    int number() {
      return number;
    }

    public Vector2 midpoint() {
      return sum.times(1.0 / Math.max(1, placed));
    }
  }

  private final Framework prestack;
  private final double cell;
  private final TreeMap<Label, Bin> bins =
      new TreeMap<>(
          Comparator.comparingLong(Label::inline)
              .thenComparingLong(Label::crossline)
              .thenComparingLong(Label::cdp)
              .thenComparingDouble(Label::y)
              .thenComparingDouble(Label::x));

  /** Traces without numbers or a grid share a bin if they lie in one square of the side given. */
  public Section(Framework prestack, double cell) {
    this.prestack = prestack;
    this.cell = cell;
  }

  /** Takes note of a trace, and gives its bin. */
  public Bin add(Header header) {
    Optional<Vector2> midpoint =
        header.position().filter(Position::isUsable).map(Position::midpoint);
    Bin bin =
        bins.computeIfAbsent(
            label(header, midpoint.orElse(Vector2.ZERO)),
            label -> new Bin(bins.size(), label, header.get(CDP)));
    if (midpoint.isPresent()) {
      bin.sum = bin.sum.plus(midpoint.get());
      bin.placed++;
    }
    return bin;
  }

  private Label label(Header header, Vector2 midpoint) {
    long inline = (long) header.get(ILINE_NO);
    long crossline = (long) header.get(XLINE_NO);
    Label byLines = new Label(inline, crossline, 0, 0, 0);
    Optional<Label> byGrid = prestack.binGrid().map(grid -> labelOn(grid, midpoint));
    // Crossline 0 is a word that was never filled, unless the grid has that number at this place.
    if (crossline != 0 || byGrid.equals(Optional.of(byLines))) {
      return byLines;
    }
    // A 2D line often has its own number for an inline, and only CDPs along it.
    if (header.get(CDP) != 0) {
      return new Label(inline, 0, (long) header.get(CDP), 0, 0);
    }
    Vector2 square = midpoint.times(Vector2.SAME_STATION / cell).asStation();
    return byGrid.orElse(new Label(inline, 0, 0, square.y(), square.x()));
  }

  private static Label labelOn(BinGrid grid, Vector2 midpoint) {
    Vector2 indices = grid.indicesOf(midpoint);
    long inline = grid.firstInline() + Math.round(indices.y());
    return new Label(inline, grid.firstCrossline() + Math.round(indices.x()), 0, 0, 0);
  }

  public List<Vector2> midpoints() {
    return bins.values().stream().map(Bin::midpoint).toList();
  }

  public int size() {
    return bins.size();
  }

  /** The grid, if it holds every bin. */
  private Optional<BinGrid> grid() {
    return prestack.binGrid().filter(g -> bins.keySet().stream().allMatch(at -> holds(g, at)));
  }

  private static boolean holds(BinGrid grid, Label at) {
    long inline = at.inline - grid.firstInline();
    long crossline = at.crossline - grid.firstCrossline();
    return at.cdp == 0
        && inline >= 0
        && inline < grid.inlines()
        && crossline >= 0
        && crossline < grid.crosslines();
  }

  /** Time by crossline by inline on a grid, and otherwise the bins in order, a thousand a frame. */
  public Framework framework(Map<String, String> properties) {
    Optional<BinGrid> grid = grid();
    int run = Math.max(1, Math.min(TRACES_IN_A_RUN, size()));
    List<Axis> axes =
        grid.map(this::axes)
            .orElse(
                List.of(
                    Axis.counting("SEQNO", run),
                    Axis.counting("FRAME", Math.max(1, (size() + run - 1) / run))));
    return new Framework(
        prestack.time(), axes, OutputHeaders.STANDARD, prestack.unit(), grid, properties, Map.of());
  }

  private List<Axis> axes(BinGrid grid) {
    String unit = prestack.unit() == LengthUnit.FEET ? "feet" : "meters";
    double along = grid.alongInline().length();
    double across = grid.acrossInline().length();
    return List.of(
        new Axis("CROSSLINE", unit, "space", grid.crosslines(), grid.firstCrossline(), 1, 0, along),
        new Axis("INLINE", unit, "space", grid.inlines(), grid.firstInline(), 1, 0, across));
  }

  /** The frames that have bins, each made when it is asked for. */
  public Iterator<Frame> frames(Function<Bin, Reconstruction> content) {
    Optional<BinGrid> grid = grid();
    TreeMap<Long, List<Bin>> frames = new TreeMap<>();
    long count = 0;
    for (Bin bin : bins.values()) {
      long run = count++ / TRACES_IN_A_RUN;
      long frame = grid.map(g -> bin.label.inline - g.firstInline()).orElse(run);
      frames.computeIfAbsent(frame, number -> new ArrayList<>()).add(bin);
    }
    long[] made = {0};
    return frames.entrySet().stream()
        .map(
            frame -> {
              List<Trace> traces = new ArrayList<>();
              for (Bin bin : frame.getValue()) {
                Header header = header(bin);
                header.set(TRACENO, (double) ++made[0]);
                OutputHeaders.setPlace(header, traces.size(), frame.getValue().size());
                traces.add(OutputHeaders.trace(header, content.apply(bin), prestack.time()));
              }
              return new Frame(frame.getKey(), traces);
            })
        .iterator();
  }

  private static Header header(Bin bin) {
    Header header =
        OutputHeaders.at(new Position(bin.midpoint(), Vector2.ZERO), OutputHeaders.STANDARD);
    header.set(ILINE_NO, (double) bin.label.inline);
    header.set(XLINE_NO, (double) bin.label.crossline);
    header.set(CDP, bin.cdp);
    return header;
  }
}
