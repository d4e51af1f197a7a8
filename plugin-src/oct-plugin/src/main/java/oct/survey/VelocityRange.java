package oct.survey;

/** The velocities to search, in the survey's length unit per second. */
public record VelocityRange(double slowest, double fastest) {
  public VelocityRange {
    if (!(slowest > 0 && slowest <= fastest && Double.isFinite(fastest))) {
      throw new IllegalArgumentException("velocities must be above zero, the slower one first");
    }
  }
}
