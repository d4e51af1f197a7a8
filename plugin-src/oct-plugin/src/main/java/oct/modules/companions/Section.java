package oct.modules.companions;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.TRACENO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Binning;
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
  private final Optional<Binning> stated;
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
    this.stated = Binning.of(prestack);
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
    Optional<Label> byGrid = stated.map(grid -> labelOn(grid, midpoint));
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

  private static Label labelOn(Binning grid, Vector2 midpoint) {
    Vector2 at = grid.bins().indicesOf(midpoint);
    Vector2 numbers = grid.numbersAt(Math.floor(at.x() + 0.5), Math.floor(at.y() + 0.5));
    return new Label((long) numbers.y(), (long) numbers.x(), 0, 0, 0);
  }

  public List<Vector2> midpoints() {
    return bins.values().stream().map(Bin::midpoint).toList();
  }

  public int size() {
    return bins.size();
  }

  /** The grid, if it holds every bin. */
  private Optional<Binning> grid() {
    return stated.filter(g -> bins.keySet().stream().allMatch(at -> holds(g, at)));
  }

  private static boolean holds(Binning grid, Label at) {
    BinGrid all = grid.bins();
    return at.cdp == 0
        && isAmong(at.inline - all.firstInline(), grid.inlineStep(), all.inlines())
        && isAmong(at.crossline - all.firstCrossline(), grid.crosslineStep(), all.crosslines());
  }

  private static boolean isAmong(long pastFirst, int step, int count) {
    return pastFirst >= 0 && pastFirst % step == 0 && pastFirst / step < count;
  }

  /** Time by crossline by inline on a grid, and otherwise the bins in order, a thousand a frame. */
  public Framework framework(Map<String, String> properties) {
    Optional<Binning> grid = grid();
    int run = Math.max(1, Math.min(TRACES_IN_A_RUN, size()));
    List<Axis> axes =
        grid.map(this::axes)
            .orElse(
                List.of(
                    Axis.counting("SEQNO", run),
                    Axis.counting("FRAME", Math.max(1, (size() + run - 1) / run))));
    Map<String, String> all = new HashMap<>(properties);
    all.putAll(Binning.propertiesOf(prestack));
    return new Framework(
        prestack.time(),
        axes,
        OutputHeaders.STANDARD,
        prestack.unit(),
        grid.flatMap(any -> prestack.binGrid()),
        all,
        Map.of());
  }

  private List<Axis> axes(Binning binning) {
    BinGrid grid = binning.bins();
    String unit = prestack.unit() == LengthUnit.FEET ? "feet" : "meters";
    double along = grid.alongInline().length();
    double across = grid.acrossInline().length();
    return List.of(
        new Axis(
            "CROSSLINE",
            unit,
            "space",
            grid.crosslines(),
            grid.firstCrossline(),
            binning.crosslineStep(),
            0,
            along),
        new Axis(
            "INLINE",
            unit,
            "space",
            grid.inlines(),
            grid.firstInline(),
            binning.inlineStep(),
            0,
            across));
  }

  /** The frames that have bins, each made when it is asked for. */
  public Iterator<Frame> frames(Function<Bin, Reconstruction> content) {
    Optional<Binning> grid = grid();
    TreeMap<Long, List<Bin>> frames = new TreeMap<>();
    long count = 0;
    for (Bin bin : bins.values()) {
      long run = count++ / TRACES_IN_A_RUN;
      long frame =
          grid.map(g -> (bin.label.inline - g.bins().firstInline()) / g.inlineStep()).orElse(run);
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
