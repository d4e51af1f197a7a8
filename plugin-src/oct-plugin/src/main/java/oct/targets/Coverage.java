package oct.targets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Extent;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Vector2;

/** The bins, offsets and azimuth that a processor would give a survey, from its positions alone. */
final class Coverage {
  /** The stations of a 2D line are no wider than this part of their length. */
  private static final double LINE_WIDTH = 0.03;

  /** Sources may stray from their line by this part of its length, and not make a second one. */
  private static final double STRAY = 0.002;

  /** The traces to a bin, where sources and receivers are scattered and show no spacing. */
  private static final int SCATTERED_FOLD = 30;

  /** A line that departs from the straight by more bins than this is crooked. */
  private static final double LEAST_BEND = 2;

  /** The shortest straight piece of a crooked line, in bins. */
  private static final double PIECE = 8;

  private static final int MOST_OFFSETS = 128;

  /** The least mean of the midpoints' phases in their bins that is no chance. */
  private static final double CLUSTERED = 0.3;

  private final Core core;
  private final Stations receivers = new Stations(Streamers.SHOTS);
  private final Stations sources = new Stations();
  private final Optional<Streamers> towed;
  private final Vector2 inline;
  private final Vector2 lengthwise;
  private final boolean isSwath;
  private final boolean isLine;
  private final boolean rounds;
  private long count;

  Coverage(Core core) {
    this(core, true);
  }

  /** Unless it rounds, the bins lie as format version 1 laid them. */
  Coverage(Core core, boolean rounds) {
    this.core = core;
    this.rounds = rounds;
    Outline midpoints = new Outline(core.centre());
    core.forEach(
        position -> {
          midpoints.include(position.midpoint());
          receivers.include(position.source(), position.receiver());
          sources.include(position.receiver(), position.source());
          count++;
        });
    Outline stations = new Outline(core.centre());
    for (Position position : core.sample()) {
      stations.include(position.source());
      stations.include(position.receiver());
    }
    lengthwise = Vector2.towards(stations.longestAzimuth());
    double azimuth = midpoints.azimuth();
    Vector2 span = stations.span(azimuth);
    double length = Math.max(span.x(), span.y());
    isSwath = hasLinesAbreast(length);
    isLine = !isSwath && Math.min(span.x(), span.y()) <= LINE_WIDTH * length;
    towed =
        rounds && isSwath ? Streamers.in(receivers).filter(this::isNoLandSpread) : Optional.empty();
    // Feathering turns the outline of the midpoints off the sail lines.
    azimuth = towed.map(streamers -> 135 - (495 - streamers.azimuth()) % 90).orElse(azimuth);
    // Scattered stations turn the outline a little, where a whole degree fits as well.
    if (rounds
        && Math.toRadians(Math.abs(azimuth - Math.rint(azimuth))) * length
            <= towed
                    .map(streamers -> streamers.lineSpacing() / 2)
                    .or(() -> halfSpacing(step -> true))
                    .orElse(0.0)
                / 2) {
      azimuth = Math.rint(azimuth);
    }
    inline = Vector2.towards(isLine && span.y() > span.x() ? (azimuth + 90) % 180 : azimuth);
  }

  /**
   * Several streamers, receiver lines or source lines make a survey 3D, however long and narrow it
   * is. Receivers count only within a shot, since one feathered streamer sweeps an area too.
   */
  private boolean hasLinesAbreast(double length) {
    double bin = halfSpacing(step -> true).orElse(0.0);
    Set<Vector2> shots =
        core.sample().stream().map(at -> at.source().asStation()).collect(Collectors.toSet());
    return (bin > 0 && receivers.lieAbreast(lengthwise, bin))
        || Stations.lieAbreast(
            List.of(shots), lengthwise, Math.max(Math.max(2 * bin, STRAY * length), 0.01));
  }

  /**
   * Receivers that stand for many shots, from one source line or from several abreast, are not
   * towed.
   */
  private boolean isNoLandSpread(Streamers streamers) {
    Vector2 across = Vector2.towards(streamers.azimuth()).left();
    return streamers.sources() == 1
        ? sources.gathers().stream()
                .mapToInt(gather -> gather.steps().size())
                .average()
                .orElseThrow()
            < 2
        : sources.spacing(Stations.running(across)).orElse(Double.MAX_VALUE)
            > 2.2 * streamers.lineSpacing();
  }

  /** The part of a dataset's own bin grid that its traces occupy, if that grid is really theirs. */
  Optional<Binning> partOf(Binning own) {
    return new OwnBins(own, core).occupied();
  }

  /** Bins of half the station interval, along the survey's own direction, over its midpoints. */
  BinGrid bins() {
    BinGrid frame = frame(inline);
    Extent extent = midpointsIn(frame);
    Vector2 span = extent.span();
    Optional<Double> along = halfSpacing(inline);
    Optional<Double> across = isLine ? along : halfSpacing(inline.left());
    double dx = along.or(() -> across).orElseGet(() -> scatteredSize(span));
    double dy = across.orElse(dx);
    BinGrid bins =
        new BinGrid(
            frame.centre(extent.low().x(), extent.low().y() + (isLine ? span.y() / 2 : 0)),
            inline.times(dx),
            inline.left().times(dy),
            (int) (Math.rint(span.x() / dx) + 1),
            isLine ? 1 : (int) (Math.rint(span.y() / dy) + 1),
            1,
            1);
    return rounds && !isLine ? centred(bins) : bins;
  }

  /** The bins moved onto the clusters of midpoints, if those are scattered about a lattice. */
  private BinGrid centred(BinGrid bins) {
    Vector2 shift =
        new Vector2(
            clusterPhase(bins, inline, Vector2::x), clusterPhase(bins, inline.left(), Vector2::y));
    if (shift.length() < 0.01) {
      return bins;
    }
    Vector2 origin = bins.centre(shift.x(), shift.y());
    BinGrid moved =
        new BinGrid(
            new Vector2(Math.rint(2 * origin.x()) / 2, Math.rint(2 * origin.y()) / 2),
            bins.alongInline(),
            bins.acrossInline(),
            1,
            1,
            1,
            1);
    moved = moved.indicesOf(origin).length() < 0.05 ? moved : bins.part(0, 0, 1, 1);
    Extent extent = midpointsIn(moved);
    Vector2 first = extent.firstBin();
    Vector2 span = extent.lastBin().minus(first);
    return new BinGrid(
        moved.centre(first.x(), first.y()),
        bins.alongInline(),
        bins.acrossInline(),
        (int) span.x() + 1,
        (int) span.y() + 1,
        1,
        1);
  }

  /** Where in their bins the midpoints gather along one axis, or 0 if they do not. */
  private double clusterPhase(BinGrid bins, Vector2 direction, ToDoubleFunction<Vector2> axis) {
    List<Vector2> midpoints =
        towedAcross(direction)
            .map(Streamers::onLines)
            .orElseGet(() -> core.sample().stream().map(Position::midpoint).toList());
    Vector2 sum =
        midpoints.stream()
            .map(at -> Vector2.towards(360 * axis.applyAsDouble(bins.indicesOf(at))))
            .reduce(Vector2.ZERO, Vector2::plus);
    return sum.length() > CLUSTERED * midpoints.size()
        ? Math.IEEEremainder(sum.azimuth() / 360, 1)
        : 0;
  }

  /** The line through the midpoints, if the stations lie along one and it bends by several bins. */
  Optional<CrookedLine> crookedLine() {
    BinGrid frame = frame(lengthwise);
    Extent extent = midpointsIn(frame);
    double bin = binAlongALine();
    if (isSwath
        || extent.span().x() < 2 * PIECE * bin
        || !(isLine || stationsFollowACurve(frame, bin))) {
      return Optional.empty();
    }
    List<Vector2> midpoints =
        core.sample().stream().map(at -> frame.indicesOf(at.midpoint())).toList();
    Trend trend = new Trend(midpoints, extent.low().x(), extent.high().x(), PIECE * bin);
    return trend.bend() <= LEAST_BEND * bin
        ? Optional.empty()
        : Optional.of(
            new CrookedLine(
                trend.knots().stream()
                    .map(knot -> frame.centre(knot.x(), knot.y()))
                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                    .map(coordinate -> Math.rint(coordinate * 100) / 100)
                    .toArray()));
  }

  private boolean stationsFollowACurve(BinGrid frame, double bin) {
    List<Vector2> stations =
        core.sample().stream()
            .flatMap(at -> Stream.of(at.source(), at.receiver()))
            .map(frame::indicesOf)
            .toList();
    Extent extent = new Extent();
    stations.forEach(extent::include);
    Trend trend = new Trend(stations, extent.low().x(), extent.high().x(), PIECE * bin);
    double halfWidth = LINE_WIDTH / 2 * extent.span().x();
    return stations.stream().filter(at -> trend.distanceTo(at) <= halfWidth).count()
        >= 0.9 * stations.size();
  }

  /** Half the station interval, whichever way the line runs. */
  double binAlongALine() {
    return halfSpacing(step -> true)
        .orElseGet(() -> scatteredSize(new Vector2(midpointsIn(frame(lengthwise)).span().x(), 0)));
  }

  /** Axes at the survey's centre, in units of length, with x in that direction. */
  private BinGrid frame(Vector2 direction) {
    return new BinGrid(core.centre(), direction, direction.left(), 1, 1, 1, 1);
  }

  private Extent midpointsIn(BinGrid frame) {
    Extent extent = new Extent();
    core.forEach(position -> extent.include(frame.indicesOf(position.midpoint())));
    return extent;
  }

  private Optional<Double> halfSpacing(Vector2 direction) {
    return towedAcross(direction)
        .map(Streamers::lineSpacing)
        .or(() -> towed.flatMap(Streamers::groupInterval).map(interval -> interval / 2))
        .or(() -> halfSpacing(Stations.running(direction)));
  }

  private Optional<Streamers> towedAcross(Vector2 direction) {
    return towed.filter(
        streamers -> !Stations.running(direction).test(Vector2.towards(streamers.azimuth())));
  }

  private Optional<Double> halfSpacing(Predicate<Vector2> counts) {
    return Stream.of(receivers, sources)
        .flatMap(stations -> stations.spacing(counts).stream().boxed())
        .min(Double::compare)
        .map(spacing -> spacing / 2);
  }

  private double scatteredSize(Vector2 span) {
    double bins = Math.max(1, (double) count / SCATTERED_FOLD);
    double size = Math.max(span.x(), span.y()) / bins;
    if (!isLine) {
      size = Math.max(size, Math.sqrt(span.x() * span.y() / bins));
    }
    return size > 0.01 ? Numbers.round(size, 2) : 1;
  }

  /** The azimuth of the output's inlines, unless the offsets were recorded along another. */
  double azimuth(Vector2 alongInline) {
    double cosine = 0;
    double sine = 0;
    double total = 0;
    for (Position position : core.sample()) {
      Vector2 h = position.halfOffset();
      cosine += h.y() * h.y() - h.x() * h.x();
      sine += 2 * h.x() * h.y();
      total += h.dot(h);
    }
    double azimuth = alongInline.azimuth();
    if (Math.hypot(cosine, sine) > 0.6 * total) {
      double recorded = isLine ? inline.azimuth() : Math.toDegrees(Math.atan2(sine, cosine)) / 2;
      double turn = Math.IEEEremainder(recorded - azimuth, 180);
      double square = 90 * Math.rint(turn / 90);
      azimuth += Math.abs(turn - square) < (isLine ? 1 : 15) ? square : turn;
    }
    // An end-on spread gets positive offsets.
    Vector2 direction = Vector2.towards(azimuth);
    long against = core.sample().stream().filter(p -> p.halfOffset().dot(direction) < 0).count();
    azimuth += against > 0.9 * core.sample().size() ? 180 : 0;
    return Numbers.round((azimuth + 360) % 360, 9);
  }

  /** The recorded range of offsets, signed along a line, in steps of two station intervals. */
  Offsets offsets(List<Double> azimuths, BinGrid bins) {
    double bin = bins.alongInline().length();
    return isLine && azimuths.size() == 1
        ? signedOffsets(Vector2.towards(azimuths.get(0)), bin)
        : offsets(Position::offset, isLine ? bin : Math.min(bin, bins.acrossInline().length()));
  }

  /** The same, with the offsets that point against a direction negative. */
  Offsets signedOffsets(Vector2 direction, double bin) {
    return offsets(at -> at.halfOffset().dot(direction) < 0 ? -at.offset() : at.offset(), bin);
  }

  private Offsets offsets(ToDoubleFunction<Position> offset, double bin) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    core.forEach(position -> range.accept(offset.applyAsDouble(position)));
    double step = Numbers.round(4 * bin, 4);
    while (range.getMax() - range.getMin() > MOST_OFFSETS * step) {
      step *= 2;
    }
    double first = Math.floor(range.getMin() / step + 0.501);
    double last = Math.max(first, Math.ceil(range.getMax() / step - 0.501));
    return new Offsets(first * step, step, (int) (last - first) + 1);
  }
}
