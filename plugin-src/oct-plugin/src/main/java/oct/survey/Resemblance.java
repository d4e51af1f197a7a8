package oct.survey;

/**
 * How two traces of one length compare at no lag.
 *
 * @param correlation from -1 to 1, and NaN if either is silent
 * @param energyRatio of the stronger to the weaker
 */
public record Resemblance(double correlation, double energyRatio) {
  public static Resemblance of(float[] one, float[] other) {
    double product = 0;
    double ofOne = 0;
    double ofOther = 0;
    for (int s = 0; s < one.length; s++) {
      product += (double) one[s] * other[s];
      ofOne += (double) one[s] * one[s];
      ofOther += (double) other[s] * other[s];
    }
    return new Resemblance(
        product / Math.sqrt(ofOne * ofOther), Math.max(ofOne, ofOther) / Math.min(ofOne, ofOther));
  }
}
