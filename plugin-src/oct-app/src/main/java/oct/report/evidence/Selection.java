package oct.report.evidence;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import oct.qc.Quantiles;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.Bins.Line;
import oct.report.evidence.Bins.Span;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** Which bins, lines and offsets the report shows. */
public final class Selection {
  private static final int LONGEST_SECTION = 400;
  private static final int WIDEST_SLICE = 64;
  private static final int TRACES_FOR_A_SPECTRUM = 30;
  private static final int WIDEST_SUPERGATHER = 3;

  private final Framework framework;
  private final HeaderSample sample;
  private final Bins bins;
  private final OffsetClasses offsets;
  private final Bin focus;
  private final List<Line> lines;
  private final Set<Bin> onLines;
  private final Span sliceCrosslines;
  private final Span sliceInlines;
  private final List<Double> sectionOffsets;
  private final int supergather;

  Selection(Framework output, HeaderSample sample, Optional<Binning> ofParameters) {
    this.framework = output;
    this.sample = sample;
    List<Spot> regular = sample.regular().kept();
    bins = OutputBins.of(output, regular, ofParameters, sample.livePositions().before());
    offsets = OffsetClasses.of(regular.stream().map(Spot::position).toList(), bins);
    focus = focusNear(sample.middle());
    lines = bins.linesThrough(focus, LONGEST_SECTION);
    onLines = lines.stream().flatMap(line -> line.bins().stream()).collect(Collectors.toSet());
    sliceCrosslines = Span.about(focus.crossline(), WIDEST_SLICE, bins.grid().crosslines());
    sliceInlines = Span.about(focus.inline(), WIDEST_SLICE, bins.grid().inlines());
    sectionOffsets = quartileOffsets();
    supergather = supergatherWidth();
  }

  /** The nearest bin with output and at least the median fold: neither a gap nor the best one. */
  private Bin focusNear(Vector2 middle) {
    Set<Bin> filled =
        sample.livePositions().after().stream()
            .flatMap(at -> bins.of(at).stream())
            .collect(Collectors.toSet());
    Map<Bin, Integer> folds = new LinkedHashMap<>();
    sample.central().stream()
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
  private List<Double> quartileOffsets() {
    double side = offsets.at((offsets.count() - 1) / 2.0) < -offsets.step() ? -1 : 1;
    Quantiles sizes =
        new Quantiles(
            sample.central().stream()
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
    return new Position(
        bins.centre(bin), bins.facing(bin, offsets.azimuths().get(0)).times(offset / 2));
  }

  /** How far from a section's offset a trace may lie. */
  public double tolerance() {
    double farthest = Math.max(-offsets.first(), offsets.at(offsets.count() - 1));
    return Math.max(offsets.step() / 2, Numbers.round(farthest / 16, 2));
  }

  private int supergatherWidth() {
    Quantiles away =
        new Quantiles(
            sample.central().stream()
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

  public HeaderSample sample() {
    return sample;
  }

  public Bins bins() {
    return bins;
  }

  public OffsetClasses offsets() {
    return offsets;
  }

  /** The bin that the lines cross in. */
  public Bin focus() {
    return focus;
  }

  public List<Line> lines() {
    return lines;
  }

  public Span sliceCrosslines() {
    return sliceCrosslines;
  }

  public Span sliceInlines() {
    return sliceInlines;
  }

  /** The offsets of the sections: a near one, and a far one if there is another. */
  public List<Double> sectionOffsets() {
    return sectionOffsets;
  }

  /** The bins each way from the focus that the velocity spectra take in. */
  public int supergather() {
    return supergather;
  }

  public TimeAxis time() {
    return framework.time();
  }

  public String unit() {
    return framework.unit().symbol();
  }

  /** A length with its unit. */
  public String length(double value) {
    return Bins.length(value, unit());
  }
}
