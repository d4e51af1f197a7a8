package oct.kinematics;

import oct.survey.Vector2;

/** A symmetric 2 by 2 matrix. */
public record Symmetric2(double xx, double xy, double yy) {
  public static final Symmetric2 ZERO = isotropic(0);

  public static Symmetric2 isotropic(double value) {
    return new Symmetric2(value, 0, value);
  }

  /** The quadratic form vᵀMv. */
  public double of(Vector2 v) {
    return xx * v.x() * v.x() + 2 * xy * v.x() * v.y() + yy * v.y() * v.y();
  }
}
