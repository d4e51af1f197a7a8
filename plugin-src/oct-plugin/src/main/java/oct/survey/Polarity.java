package oct.survey;

/** Tells a trace that is another one turned over. */
public final class Polarity {
  private Polarity() {}

  /** Whether they correlate more negatively than band-limited noise of their length would. */
  public static boolean areOpposite(float[] one, float[] other) {
    double product = 0;
    double ofOne = 0;
    double ofOther = 0;
    for (int s = 0; s < one.length; s++) {
      product += (double) one[s] * other[s];
      ofOne += (double) one[s] * one[s];
      ofOther += (double) other[s] * other[s];
    }
    double chance = Math.min(0.9, 0.25 + 4 / Math.sqrt(one.length));
    return product < -chance * Math.sqrt(ofOne * ofOther);
  }
}
