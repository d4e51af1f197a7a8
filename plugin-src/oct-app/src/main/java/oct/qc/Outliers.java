package oct.qc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import oct.survey.Position;
import oct.survey.Vector2;

/** Finds the sources and receivers that lie far outside the rest of a survey. */
final class Outliers {
  private static final int SAMPLE = 4096;

  /** A point is wild beyond this many times the radius that holds nine in ten. */
  private static final double WILD = 20;

  private static final List<Vector2> COMPASS =
      List.of(new Vector2(1, 0), new Vector2(-1, 0), new Vector2(0, 1), new Vector2(0, -1));

  private record Station(long trace, Vector2 point) {}

  private final Reservoir<Vector2> sample = new Reservoir<>(SAMPLE);
  private final List<Station> outermost = new ArrayList<>();

  void add(Position position, long trace) {
    add(new Station(trace, position.source()));
    add(new Station(trace, position.receiver()));
  }

  private void add(Station station) {
    for (int i = 0; i < COMPASS.size(); i++) {
      if (sample.seen() == 0) {
        outermost.add(station);
      } else if (station.point().minus(outermost.get(i).point()).dot(COMPASS.get(i)) > 0) {
        outermost.set(i, station);
      }
    }
    sample.add(station.point());
  }

  /** Names the wildest trace in each direction. */
  List<String> warnings() {

    Vector2 centre = new Vector2(quantile(Vector2::x, 0.5), quantile(Vector2::y, 0.5));
    double radius = quantile(centre::distanceTo, 0.9);
    return outermost.stream()
        .filter(station -> radius > 0 && station.point().distanceTo(centre) > WILD * radius)
        .distinct()
        .sorted(Comparator.comparingLong(Station::trace))
        .map(
            station ->
                String.format(
                    Locale.ROOT,
                    "trace %d has a source or receiver at %.2f, %.2f, far from the survey. Check"
                        + " its coordinates.",
                    station.trace(),
                    station.point().x(),
                    station.point().y()))
        .toList();
  }

  private double quantile(ToDoubleFunction<Vector2> measure, double share) {
    return new Quantiles(sample.kept().stream().mapToDouble(measure)).at(share);
  }
}
