package oct.survey;

/**
 * A computed trace, on the method's time axis.
 *
 * @param fold about how many recorded traces stand behind it; with none it is dead, and all zeros
 * @param distance to the nearest recorded trace, as the root mean square of the distances between
 *     the sources and between the receivers; or {@link #UNKNOWN}
 * @param error the energy that its error is expected to have, over its signal's; or {@link
 *     #UNKNOWN}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Reconstruction(float[] samples, float fold, float distance, float error) {
  public static final float UNKNOWN = -1;

  /** What a header holds where no quality is known. Its negative marks a recorded trace. */
  public static final double NO_DECIBELS = -99;

  public Reconstruction(float[] samples, float fold) {
    this(samples, fold, UNKNOWN, UNKNOWN);
  }

  public boolean isDead() {
    return fold <= 0;
  }

  /** Its expected signal over error. */
  public double decibels() {
    return error > 0 ? Math.max(NO_DECIBELS, 0 - 10 * Math.log10(error)) : NO_DECIBELS;
  }

  public Reconstruction with(float[] others) {
    return new Reconstruction(others, fold, distance, error);
  }

  public static Reconstruction dead(int samples) {
    return new Reconstruction(new float[samples], 0);
  }
}
