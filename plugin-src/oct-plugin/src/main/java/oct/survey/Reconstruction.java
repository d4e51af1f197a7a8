package oct.survey;

/**
 * A computed trace, on the method's time axis.
 *
 * @param fold about how many recorded traces stand behind it; with none it is dead, and all zeros
 * @param distance to the nearest recorded trace, as the root mean square of the distances between
 *     the sources and between the receivers; or {@link #UNKNOWN}
 */
public record Reconstruction(float[] samples, float fold, float distance) {
  public static final float UNKNOWN = -1;

  public Reconstruction(float[] samples, float fold) {
    this(samples, fold, UNKNOWN);
  }

  public boolean isDead() {
    return fold <= 0;
  }

  public static Reconstruction dead(int samples) {
    return new Reconstruction(new float[samples], 0);
  }
}
