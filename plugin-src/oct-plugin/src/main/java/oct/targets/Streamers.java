package oct.targets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.survey.Extent;
import oct.survey.Numbers;
import oct.survey.Vector2;
import oct.targets.Stations.Gather;

/**
 * The CMP lines of towed streamers. With N sources that fire in turn, the cables lie at one of N
 * even places across from the source, so the lines are a 2N-th of the cable spacing apart.
 *
 * @param azimuth of the sail lines, either way
 * @param onLines points on the CMP lines, where the midpoints would lie without feathering
 */
record Streamers(
    double azimuth,
    int sources,
    double lineSpacing,
    Optional<Double> groupInterval,
    List<Vector2> onLines) {
  /** Enough to tell the places of the sources from chance. */
  static final int SHOTS = 256;

  private static final int MOST_SOURCES = 6;

  /** As a slope, about 15 degrees. */
  private static final double MOST_FEATHER = 0.27;

  /** In cable spacings. So much of a cable is taken to be straight. */
  private static final double FRONT = 5;

  /** The least mean of phases that is no chance. */
  private static final double IN_PHASE = 0.3;

  /** The front of a shot's spread, with x astern and the source at the origin. */
  private record Spread(Vector2 source, Vector2 astern, List<Vector2> groups, double slope) {
    static Spread of(Gather shot, Vector2 sail, double spacing) {
      Vector2 astern = sail.times(Math.copySign(1, shot.steps().first().dot(sail)));
      double end = shot.steps().first().dot(astern) + FRONT * spacing;
      List<Vector2> groups =
          shot.steps().stream()
              .map(step -> step.along(astern))
              .filter(at -> at.x() <= end)
              .toList();
      double slope =
          best(
              0,
              MOST_FEATHER,
              0.005,
              tried -> new Spread(shot.shared(), astern, groups, tried).phase(spacing, 0).length());
      return new Spread(shot.shared(), astern, groups, slope);
    }

    /** The mean of the cables' phases so far astern. Its length is 1 if the groups lie on them. */
    Vector2 phase(double spacing, double x) {
      return meanPhase(
          groups.stream().mapToDouble(at -> (at.y() - slope * (at.x() - x)) / spacing));
    }

    /** The same for the places of the groups along the cables. */
    Vector2 groupPhase(double interval) {
      return meanPhase(groups.stream().mapToDouble(at -> at.x() * Math.hypot(1, slope) / interval));
    }

    /** How far aside a cable lies there, as a part of the spacing. */
    double aside(double spacing, double x) {
      return phase(spacing, x).azimuth() / 360;
    }

    double head() {
      return groups.stream().mapToDouble(Vector2::x).min().orElseThrow();
    }
  }

  /** Nothing, unless the receivers lie on evenly spaced lines behind their source. */
  static Optional<Streamers> in(Stations receivers) {
    List<Gather> shots = receivers.gathers();
    Vector2 rough =
        Vector2.towards(
            meanPhase(
                        shots.stream()
                            .flatMap(shot -> shot.steps().stream())
                            .mapToDouble(step -> step.azimuth() / 180))
                    .azimuth()
                / 2);
    double cables = receivers.spacing(Stations.running(rough.left())).orElse(0);
    if (cables == 0
        || shots.stream().filter(shot -> isEndOn(shot, rough)).count() < 0.9 * shots.size()) {
      return Optional.empty();
    }
    double azimuth =
        sailAzimuth(shots.stream().map(Gather::shared).toList(), rough.azimuth(), cables / 20);
    List<Spread> all =
        shots.stream().map(shot -> Spread.of(shot, Vector2.towards(azimuth), cables)).toList();
    // Shots whose near traces are missing say little of where the cables begin.
    double head = all.stream().mapToDouble(Spread::head).sorted().toArray()[all.size() / 20];
    List<Spread> spreads = all.stream().filter(spread -> spread.head() <= head + cables).toList();
    Optional<Double> interval =
        receivers.spacing(Stations.running(rough)).stream()
            .boxed()
            .findAny()
            .flatMap(guess -> period(spreads, guess, 0.45, Spread::groupPhase));
    return period(spreads, cables, 0.1, (spread, tried) -> spread.phase(tried, 0))
        .flatMap(spacing -> firing(spreads, azimuth, spacing, interval, head));
  }

  /**
   * The spacing, within a share of a guess, that puts the groups of a shot in phase. Scatter biases
   * the steps between neighbours, but not this.
   */
  private static Optional<Double> period(
      List<Spread> spreads, double guess, double share, BiFunction<Spread, Double, Vector2> phase) {
    DoubleUnaryOperator strength =
        tried ->
            spreads.stream()
                .limit(SHOTS / 8)
                .mapToDouble(spread -> phase.apply(spread, tried).length())
                .average()
                .orElseThrow();
    return Optional.of(nominal(best(guess, share * guess, 0.002 * guess, strength)))
        .filter(spacing -> strength.applyAsDouble(spacing) >= IN_PHASE);
  }

  private static boolean isEndOn(Gather shot, Vector2 sail) {
    double first = shot.steps().first().dot(sail);
    return shot.steps().stream().allMatch(step -> step.dot(sail) * first > 0);
  }

  /** The direction in which the most sources lie behind one another, to within a tolerance. */
  private static double sailAzimuth(List<Vector2> sources, double rough, double tolerance) {
    Extent extent = new Extent();
    sources.forEach(extent::include);
    double step =
        Math.max(
            0.002, Math.toDegrees(tolerance / 4 / Math.max(tolerance, extent.span().length())));
    return best(
        rough,
        Math.toDegrees(MOST_FEATHER),
        step,
        azimuth -> {
          double[] aside =
              sources.stream().mapToDouble(Vector2.towards(azimuth).left()::dot).sorted().toArray();
          double pairs = 0;
          for (int i = 0; i < aside.length; i++) {
            for (int j = i + 1; j < aside.length && aside[j] - aside[i] < tolerance; j++) {
              pairs += 1 - Math.pow((aside[j] - aside[i]) / tolerance, 2);
            }
          }
          return pairs;
        });
  }

  /** Cables and groups are mostly a multiple of one of these apart. */
  private static double nominal(double spacing) {
    return DoubleStream.of(12.5, 6.25, 5)
        .filter(
            step -> Math.abs(Math.IEEEremainder(spacing, step)) < Math.min(step / 10, spacing / 60))
        .map(step -> step * Math.rint(spacing / step))
        .findFirst()
        .orElse(Numbers.round(spacing, 3));
  }

  /** The fewest sources that put the cables where they are. */
  private static Optional<Streamers> firing(
      List<Spread> spreads,
      double azimuth,
      double spacing,
      Optional<Double> interval,
      double head) {
    // A feathered cable turns about its head, about the source, or between the two.
    record Fit(int sources, double pivot, double strength) {}
    List<Fit> fits =
        IntStream.rangeClosed(1, MOST_SOURCES)
            .mapToObj(
                count ->
                    DoubleStream.of(head, head / 2, 0)
                        .mapToObj(
                            x ->
                                new Fit(
                                    count,
                                    x,
                                    meanPhase(
                                            spreads.stream()
                                                .mapToDouble(
                                                    spread -> count * spread.aside(spacing, x)))
                                        .length()))
                        .max(Comparator.comparingDouble(Fit::strength))
                        .orElseThrow())
            .toList();
    double least =
        Math.max(IN_PHASE, 0.65 * fits.stream().mapToDouble(Fit::strength).max().orElseThrow());
    return fits.stream()
        .filter(fit -> fit.strength >= least)
        .findFirst()
        .map(
            fit ->
                new Streamers(
                    azimuth,
                    fit.sources,
                    spacing / 2 / fit.sources,
                    interval,
                    spreads.stream()
                        .map(
                            spread ->
                                spread.source.plus(
                                    spread
                                        .astern
                                        .left()
                                        .times(spread.aside(spacing, fit.pivot) * spacing / 2)))
                        .toList()));
  }

  /** The mean of unit vectors at so many turns. */
  private static Vector2 meanPhase(DoubleStream turns) {
    double[] all = turns.toArray();
    double x = 0;
    double y = 0;
    for (double turn : all) {
      x += Math.sin(2 * Math.PI * turn);
      y += Math.cos(2 * Math.PI * turn);
    }
    return new Vector2(x / all.length, y / all.length);
  }

  /**
   * Where a score is highest, within a range about a guess. Of equals, the nearest to the guess.
   */
  private static double best(double guess, double range, double step, DoubleUnaryOperator score) {
    double best = guess;
    double highest = score.applyAsDouble(guess);
    for (int i = 1; i * step <= range; i++) {
      for (double tried : new double[] {guess + i * step, guess - i * step}) {
        double value = score.applyAsDouble(tried);
        if (value > highest + 1e-9) {
          highest = value;
          best = tried;
        }
      }
    }
    return best;
  }
}
