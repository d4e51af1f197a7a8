package oct.survey;

import java.util.List;
import oct.Api;

/** A radius that varies linearly between the given times and is constant beyond them. */
@Api
public record Aperture(List<Knot> knots) {
  /** The radius at one time. */
  public record Knot(double seconds, double radius) {}

  public Aperture {
    knots = List.copyOf(knots);
    if (knots.isEmpty()) {
      throw new IllegalArgumentException("an aperture needs a radius");
    }
    double before = Double.NEGATIVE_INFINITY;
    for (Knot knot : knots) {
      if (!(knot.radius > 0) || Double.isInfinite(knot.radius)) {
        throw new IllegalArgumentException("a radius must be above zero");
      }
      if (!(knot.seconds > before)) {
        throw new IllegalArgumentException("the times must rise");
      }
      before = knot.seconds;
    }
  }

  public static Aperture constant(double radius) {
    return new Aperture(List.of(new Knot(0, radius)));
  }

  public double radiusAt(double seconds) {
    Knot before = knots.get(0);
    for (Knot after : knots) {
      if (seconds < after.seconds) {
        double span = after.seconds - before.seconds;
        double part = span > 0 ? (seconds - before.seconds) / span : 0;
        return before.radius + part * (after.radius - before.radius);
      }
      before = after;
    }
    return before.radius;
  }

  public double largest() {
    return knots.stream().mapToDouble(Knot::radius).max().orElseThrow();
  }

  public double smallest() {
    return knots.stream().mapToDouble(Knot::radius).min().orElseThrow();
  }

  public Aperture times(double factor) {
    return new Aperture(knots.stream().map(k -> new Knot(k.seconds, k.radius * factor)).toList());
  }
}
