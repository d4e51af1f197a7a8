package oct.dataset.storage;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import oct.survey.Position;
import oct.survey.Vector2;

/** Knows longitudes and latitudes that are not labelled so, even beside some wild traces. */
public final class AngleCheck {
  private static final double METRES_IN_AN_ARC_SECOND = 30.87;
  private static final double ARC_SECONDS_TO_THE_POLE = 90 * 3600;

  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private long traces;
  private long likeArcSeconds;

  /** Notes a live trace, with the offset that its header states, or 0. */
  public void add(Position position, double statedOffset) {
    double offset = position.offset();
    if (offset == 0) {
      return;
    }
    traces++;
    double x = Math.abs(position.midpoint().x());
    double y = Math.abs(position.midpoint().y());
    if (offset < 0.5 && Math.max(x, y) <= 360 && Math.min(x, y) <= 90) {
      include(position.source());
      include(position.receiver());
    } else if (statedOffset > 2 * offset && y < ARC_SECONDS_TO_THE_POLE) {
      Vector2 half = position.halfOffset();
      double east = half.x() * Math.cos(Math.toRadians(y / 3600));
      double metres = 2 * METRES_IN_AN_ARC_SECOND * Math.hypot(east, half.y());
      likeArcSeconds += Math.abs(metres - statedOffset) < 0.02 * statedOffset ? 1 : 0;
    }
  }

  private void include(Vector2 station) {
    xs.accept(station.x());
    ys.accept(station.y());
  }

  /** Why most traces seem to have angles for coordinates, if they do. */
  public Optional<String> evidence() {
    if (2 * likeArcSeconds > traces) {
      return Optional.of("the offsets fit the coordinates only if those are arc seconds");
    }
    // A laboratory model is as small as a survey in degrees, but lies near its origin.
    double extent = Math.hypot(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    return xs.getCount() > traces && Math.hypot(xs.getAverage(), ys.getAverage()) > 5 * extent
        ? Optional.of("the coordinates look like degrees of longitude and latitude")
        : Optional.empty();
  }
}
