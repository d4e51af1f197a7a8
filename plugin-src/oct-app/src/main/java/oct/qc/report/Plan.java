package oct.qc.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import oct.BadInputException;
import oct.modules.settings.Numbers;
import oct.qc.report.Bins.Bin;
import oct.qc.report.Bins.Line;
import oct.qc.report.Bins.Span;
import oct.qc.report.Source.Spot;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** Which bins, lines and offsets the report shows, chosen from one pass over the headers. */
final class Plan {
  private static final int SAMPLED = 60_000;
  private static final int NEAREST = 20_000;
  private static final int LONGEST_SECTION = 400;
  private static final int WIDEST_SLICE = 64;
  private static final int TRACES_FOR_A_SPECTRUM = 30;
  private static final int WIDEST_SUPERGATHER = 3;

  final Framework framework;

  /** Whether the output has only a range of the recorded times. */
  final boolean isCut;

  final Reservoir<Spot> recorded = new Reservoir<>(SAMPLED);
  final Reservoir<Spot> regular = new Reservoir<>(SAMPLED);

  /** All the recorded traces about the middle of the output, however thin the sample is. */
  final List<Spot> central;

  final Bins bins;
  final Offsets offsets;

  /** The bin that the lines cross in. */
  final Bin focus;

  final List<Line> lines;
  final Span sliceCrosslines;
  final Span sliceInlines;

  /** The offsets of the sections: a near one, and a far one if there is another. */
  final List<Double> sectionOffsets;

  /** The bins each way from the focus that the velocity spectra take in. */
  final int supergather;

  private final Set<Bin> onLines;

  Plan(Source before, Source after, Optional<BinGrid> ofParameters) {
    framework = after.reader().framework();
    isCut = before.reader().framework().time().count() != framework.time().count();
    after.forEachSpot(regular::add);
    if (regular.kept().stream().noneMatch(Plan::isSound)) {
      throw new BadInputException(
          after.file() + " has no live trace with coordinates. Give a regularized result.");
    }
    Vector2 middle = middleOf(livePositions(regular));
    central = sample(before, middle);
    if (central.stream().noneMatch(Plan::isSound)) {
      throw new BadInputException(
          before.file() + " has no live trace with coordinates. Give the recorded data.");
    }
    bins = OutputGrid.of(framework, regular.kept(), ofParameters, livePositions(recorded));
    offsets = Offsets.of(regular.kept().stream().map(Spot::position).toList(), bins);
    focus = focusNear(middle);
    lines = bins.linesThrough(focus, LONGEST_SECTION);
    onLines = lines.stream().flatMap(line -> line.bins().stream()).collect(Collectors.toSet());
    sliceCrosslines = Span.about(focus.crossline(), WIDEST_SLICE, bins.grid().crosslines());
    sliceInlines = Span.about(focus.inline(), WIDEST_SLICE, bins.grid().inlines());
    sectionOffsets = sectionOffsets();
    supergather = supergather();
  }

  private static boolean isSound(Spot spot) {
    return spot.live() && !spot.position().isZero();
  }

  static List<Position> livePositions(Reservoir<Spot> spots) {
    return spots.kept().stream().filter(Spot::live).map(Spot::position).toList();
  }

  private static Vector2 middleOf(List<Position> positions) {
    Vector2 median =
        new Vector2(
            new Quantiles(positions.stream().mapToDouble(at -> at.midpoint().x())).at(0.5),
            new Quantiles(positions.stream().mapToDouble(at -> at.midpoint().y())).at(0.5));
    return positions.stream()
        .map(Position::midpoint)
        .min(Comparator.comparingDouble(median::distanceTo))
        .orElseThrow();
  }

  private List<Spot> sample(Source before, Vector2 middle) {
    Comparator<Spot> nearer =
        Comparator.comparingDouble(spot -> spot.position().midpoint().distanceTo(middle));
    PriorityQueue<Spot> nearest = new PriorityQueue<>(nearer.reversed());
    before.forEachSpot(
        spot -> {
          if (spot.live()) {
            recorded.add(spot);
            if (nearest.size() < NEAREST || nearer.compare(spot, nearest.element()) < 0) {
              nearest.add(spot);
            }
            if (nearest.size() > NEAREST) {
              nearest.remove();
            }
          }
        });
    return nearest.stream().sorted(nearer).toList();
  }

  /** The nearest bin with output and at least the median fold: neither a gap nor the best one. */
  private Bin focusNear(Vector2 middle) {
    Set<Bin> filled =
        livePositions(regular).stream()
            .flatMap(at -> bins.of(at).stream())
            .collect(Collectors.toSet());
    Map<Bin, Integer> folds = new LinkedHashMap<>();
    central.stream()
        .flatMap(spot -> bins.of(spot.position()).stream())
        .filter(filled::contains)
        .forEach(bin -> folds.merge(bin, 1, Integer::sum));
    double median = new Quantiles(folds.values().stream().mapToDouble(fold -> fold)).at(0.5);
    return folds.entrySet().stream()
        .filter(entry -> entry.getValue() >= median)
        .map(Map.Entry::getKey)
        .min(Comparator.comparingDouble(bin -> bins.centre(bin).distanceTo(middle)))
        .or(() -> bins.of(new Position(middle, Vector2.ZERO)))
        .orElse(new Bin(0, 0));
  }

  // The quartiles of the recorded offsets, on the side of a split spread that has more steps.
  private List<Double> sectionOffsets() {
    double side = offsets.at((offsets.count() - 1) / 2.0) < -offsets.step() ? -1 : 1;
    Quantiles sizes =
        new Quantiles(
            central.stream()
                .map(Spot::position)
                .filter(at -> bins.of(at).isPresent())
                .mapToDouble(Position::offset)
                .filter(size -> offsets.classOf(side * size) >= 0)
                .filter(size -> offsets.classOf(side * size) < offsets.count()));
    return DoubleStream.of(0.25, 0.75)
        .mapToInt(share -> offsets.classOf(side * sizes.at(share)))
        .map(index -> Math.max(0, Math.min(index, offsets.count() - 1)))
        .distinct()
        .mapToObj(offsets::at)
        .toList();
  }

  /** Where the output has an offset in a bin, at its first azimuth or along its line. */
  Position positionAt(Bin bin, double offset) {
    Vector2 direction = Vector2.towards(offsets.azimuths().get(0));
    if (!bins.path().isEmpty()) {
      direction = bins.direction(bin).times(Math.signum(bins.direction(bin).dot(direction)));
    }
    return new Position(bins.centre(bin), direction.times(offset / 2));
  }

  /** How far from a section's offset a trace may lie. */
  double tolerance() {
    double farthest = Math.max(-offsets.first(), offsets.at(offsets.count() - 1));
    return Math.max(offsets.step() / 2, Numbers.round(farthest / 16, 2));
  }

  private int supergather() {
    Quantiles away =
        new Quantiles(
            central.stream()
                .mapToDouble(spot -> binsFromFocus(bins.nearest(spot.position().midpoint())))
                .sorted()
                .limit((long) TRACES_FOR_A_SPECTRUM * offsets.azimuths().size()));
    return (int) Math.min(away.at(1), WIDEST_SUPERGATHER);
  }

  int binsFromFocus(Bin bin) {
    return (int)
        Math.min(
            Integer.MAX_VALUE,
            Math.max(
                Math.abs((long) bin.crossline() - focus.crossline()),
                Math.abs((long) bin.inline() - focus.inline())));
  }

  boolean isShown(Position position) {
    return bins.of(position).filter(bin -> isOnALine(bin) || isSliced(bin)).isPresent();
  }

  boolean isOnALine(Bin bin) {
    return onLines.contains(bin);
  }

  boolean isSliced(Bin bin) {
    return bins.isAreal()
        && sliceCrosslines.holds(bin.crossline())
        && sliceInlines.holds(bin.inline());
  }

  TimeAxis time() {
    return framework.time();
  }

  String unit() {
    return framework.unit().symbol();
  }

  String binsInWords() {
    BinGrid grid = bins.grid();
    String along = length(grid.alongInline().length());
    return bins.isLine()
        ? "A 2D line of " + grid.crosslines() + " CMPs, " + along + " apart"
        : String.format(
            Locale.ROOT,
            "%d by %d bins of %s by %s, with the inlines at azimuth %.1f°",
            grid.crosslines(),
            grid.inlines(),
            along,
            length(grid.acrossInline().length()),
            grid.alongInline().azimuth());
  }

  /** A length with its unit. */
  String length(double value) {
    return Numbers.exact("", Numbers.round(Math.rint(100 * value) / 100, 4)) + " " + unit();
  }
}
