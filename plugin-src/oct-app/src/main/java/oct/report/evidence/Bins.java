package oct.report.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.Faults;
import oct.qc.Quantiles;
import oct.report.figure.Panel;
import oct.report.figure.Scale;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The midpoint bins into which both datasets are sorted.
 *
 * @param isLine whether the survey is a 2D line, whose traces count however far aside they lie
 * @param path the centres of the bins of a crooked line, whose grid is its chord; else empty
 */
public record Bins(Binning binning, boolean isLine, List<Vector2> path) {
  /** A bin, by its indices from 0. */
  public record Bin(int crossline, int inline) {}

  /** Bins in a row, and the axis that numbers them. */
  public record Line(String name, Scale axis, List<Bin> bins) {}

  /** So many indices from the first. */
  public record Span(int first, int count) {
    /** At most so many of a length's indices, about a centre. */
    public static Span about(int centre, int most, int length) {
      int count = Math.min(most, length);
      return new Span(Math.max(0, Math.min(centre - count / 2, length - count)), count);
    }

    boolean holds(int index) {
      return index >= first && index < first + count;
    }

    public IntStream indices() {
      return IntStream.range(first, first + count);
    }
  }

  public BinGrid grid() {
    return binning.bins();
  }

  static Bins over(Binning binning, List<Position> recorded) {
    // A line that was asked for as one crossline is shown as any other.
    BinGrid grid = binning.bins();
    Binning line =
        grid.crosslines() == 1 && grid.inlines() > 1
            ? new Binning(transposed(grid), binning.inlineStep(), 1, true)
            : binning;
    BinGrid along = line.bins();
    Vector2 direction = along.alongInline().times(1 / along.alongInline().length());
    List<Vector2> stations =
        recorded.stream()
            .flatMap(at -> Stream.of(at.source(), at.receiver()))
            .map(station -> station.along(direction))
            .toList();
    return along.inlines() == 1 && span(stations, Vector2::y) <= 0.05 * span(stations, Vector2::x)
        ? new Bins(line, true, List.of())
        : new Bins(binning, false, List.of());
  }

  private static double span(List<Vector2> points, ToDoubleFunction<Vector2> coordinate) {
    Quantiles values = new Quantiles(points.stream().mapToDouble(coordinate));
    return values.at(0.99) - values.at(0.01);
  }

  private static BinGrid transposed(BinGrid g) {
    return new BinGrid(
        g.origin(), g.acrossInline(), g.alongInline(), g.inlines(), 1, g.firstInline(), 1);
  }

  /** The bin that a midpoint would have, if the grid went on that far. */
  public Bin nearest(Vector2 midpoint) {
    Vector2 at = path.isEmpty() ? grid().indicesOf(midpoint) : new Vector2(alongPath(midpoint), 0);
    // Off the middle, where the midpoints of a regular survey often lie and would round either way.
    return new Bin((int) Math.floor(at.x() + 0.501), isLine ? 0 : (int) Math.floor(at.y() + 0.501));
  }

  // A line bends slowly, so ever shorter strides home in on the nearest bin.
  private double alongPath(Vector2 midpoint) {
    int best = 0;
    for (int span = path.size(); span > 1; span = (span + 7) / 8) {
      int last = Math.min(best + span, path.size() - 1);
      for (int i = Math.max(0, best - span); i <= last; i += (span + 7) / 8) {
        best = path.get(i).distanceTo(midpoint) < path.get(best).distanceTo(midpoint) ? i : best;
      }
    }
    double beyond = midpoint.minus(path.get(best)).dot(direction(new Bin(best, 0)));
    boolean atAnEnd = best == 0 || best == path.size() - 1;
    return atAnEnd ? best + beyond / grid().alongInline().length() : best;
  }

  /** The unit vector along the inline, in one of the bins. */
  public Vector2 direction(Bin bin) {
    int next = Math.max(1, bin.crossline);
    Vector2 step = path.isEmpty() ? grid().alongInline() : path.get(next).minus(path.get(next - 1));
    return step.times(1 / step.length());
  }

  /**
   * The unit vector at an azimuth. On a crooked line, it is the one along the path that is nearer
   * to that.
   */
  public Vector2 facing(Bin bin, double azimuth) {
    Vector2 towards = Vector2.towards(azimuth);
    return path.isEmpty()
        ? towards
        : direction(bin).times(Math.signum(direction(bin).dot(towards)));
  }

  public Optional<Bin> of(Position position) {
    return Optional.of(nearest(position.midpoint()))
        .filter(bin -> bin.crossline >= 0 && bin.crossline < grid().crosslines())
        .filter(bin -> bin.inline >= 0 && bin.inline < grid().inlines());
  }

  public Vector2 centre(Bin bin) {
    return path.isEmpty() ? grid().centre(bin.crossline, bin.inline) : path.get(bin.crossline);
  }

  /** Whether there is more than one bin each way, as a map needs. */
  public boolean isAreal() {
    return grid().crosslines() > 1 && grid().inlines() > 1;
  }

  /** The inline and the crossline through a bin, where there are such, of at most so many bins. */
  List<Line> linesThrough(Bin bin, int most) {
    List<Line> lines = new ArrayList<>();
    if (grid().crosslines() > 1 || grid().inlines() == 1) {
      Span span = Span.about(bin.crossline, most, grid().crosslines());
      lines.add(
          new Line(
              isLine ? "the line" : "inline " + inlineOf(bin),
              crosslineAxis(span),
              span.indices().mapToObj(i -> new Bin(i, bin.inline)).toList()));
    }
    if (grid().inlines() > 1) {
      Span span = Span.about(bin.inline, most, grid().inlines());
      lines.add(
          new Line(
              "crossline " + crosslineOf(bin),
              inlineAxis(span),
              span.indices().mapToObj(i -> new Bin(bin.crossline, i)).toList()));
    }
    return lines;
  }

  public Scale crosslineAxis(Span span) {
    return Scale.counting(
        isLine ? "CMP (crossline number)" : "Crossline",
        crosslineOf(new Bin(span.first, 0)),
        binning.crosslineStep(),
        span.count);
  }

  Scale inlineAxis(Span span) {
    return Scale.counting(
        "Inline", inlineOf(new Bin(0, span.first)), binning.inlineStep(), span.count);
  }

  /** An empty map of those bins, as near to their true shape as can still be read. */
  public Panel map(String title, Span crosslines, Span inlines) {
    double shape =
        crosslines.count
            * grid().alongInline().length()
            / inlines.count
            / grid().acrossInline().length();
    return new Panel(title, crosslineAxis(crosslines), inlineAxis(inlines))
        .shaped(Math.max(0.6, Math.min(shape, 2.5)));
  }

  /** The number and the size of the bins, whose lengths are in that unit. */
  public String words(String unit) {
    BinGrid grid = grid();
    String along = length(grid.alongInline().length(), unit);
    return isLine
        ? "A 2D line of " + grid.crosslines() + " CMPs, " + along + " apart"
        : Faults.text(
            "%d by %d bins of %s by %s, with the inlines at azimuth %.1f°",
            grid.crosslines(),
            grid.inlines(),
            along,
            length(grid.acrossInline().length(), unit),
            grid.alongInline().azimuth());
  }

  /** A length with its unit. */
  public static String length(double value, String unit) {
    return Numbers.exact("", Numbers.round(Math.rint(100 * value) / 100, 4)) + " " + unit;
  }

  public String name(Bin bin) {
    int crossline = crosslineOf(bin);
    return isLine ? "CMP " + crossline : "inline " + inlineOf(bin) + ", crossline " + crossline;
  }

  public int crosslineOf(Bin bin) {
    return (int) binning.numbersAt(bin.crossline, bin.inline).x();
  }

  public int inlineOf(Bin bin) {
    return (int) binning.numbersAt(bin.crossline, bin.inline).y();
  }
}
