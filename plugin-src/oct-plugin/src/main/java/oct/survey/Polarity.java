package oct.survey;

/** Tells a trace that is another one turned over. */
public final class Polarity {
  private Polarity() {}

  /** Whether they correlate more negatively than band-limited noise of their length would. */
  public static boolean areOpposite(float[] one, float[] other) {
    double chance = Math.min(0.9, 0.25 + 4 / Math.sqrt(one.length));
    return Resemblance.of(one, other).correlation() < -chance;
  }
}
