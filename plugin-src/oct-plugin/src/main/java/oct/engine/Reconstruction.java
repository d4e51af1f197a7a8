package oct.engine;

/**
 * A computed trace, on the method's time axis.
 *
 * @param fold about how many recorded traces stand behind it; with none it is dead, and all zeros
 */
public record Reconstruction(float[] samples, float fold) {
  public boolean isDead() {
    return fold <= 0;
  }
}
