package oct.modules.velocity;

import edu.mines.jtk.util.ArrayMath;
import java.util.Arrays;
import java.util.Locale;
import oct.kinematics.Event;
import oct.modules.velocity.Readings.Normal;
import oct.survey.Vector2;

/**
 * What an interpreter may ask of the events. Each is made from weighted sums over the events near a
 * place and a time.
 */
enum EventAttribute {
  DIP("degrees from the horizontal"),
  DIP_AZIMUTH("down the dip, in degrees clockwise from +y"),
  COHERENCE("the semblance of the events, from 0 to 1"),
  ANISOTROPY("the fast velocity's lead over the slow one, in % of the fast"),
  FAST_AZIMUTH("of the fast velocity, in degrees clockwise from +y, below 180");

  /** How many sums there are. The first is that of the weights. */
  static final int SUMS = 8;

  /**
   * Crossing events would give a dip that neither has, so each track counts for this much of the
   * one before.
   */
  private static final double NEXT_TRACK = 0.05;

  /** Where the nodes have but one azimuth, this holds the anisotropy to what they can tell. */
  private static final double DAMPING = 1e-4;

  final String meaning;

  EventAttribute(String meaning) {
    this.meaning = meaning;
  }

  static EventAttribute spelt(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /**
   * An event's part of the sums. Its node's aperture spans that angle of azimuth, in degrees each
   * way.
   */
  double[] sums(Normal normal, double leverage, double angle) {
    double weight = normal.weight() * Math.pow(NEXT_TRACK, normal.track());
    Event event = normal.event();
    double[] sums = new double[SUMS];
    if (this == ANISOTROPY || this == FAST_AZIMUTH) {
      // The normal equations of 4/V² = a + b cos 2φ + c sin 2φ, over the azimuths that the node
      // saw.
      for (double turn : new double[] {-angle, 0, angle}) {
        double azimuth = normal.along().azimuth() + turn;
        Vector2 twice = Vector2.towards(2 * azimuth);
        double value = event.slowness().of(Vector2.towards(azimuth));
        double[] terms = {
          1,
          twice.y(),
          twice.x(),
          twice.y() * twice.y(),
          twice.x() * twice.y(),
          value,
          value * twice.y(),
          value * twice.x()
        };
        Arrays.setAll(sums, i -> sums[i] + weight * leverage * terms[i]);
      }
      return sums;
    }
    // The sine of the dip is the two-way slope times half of the velocity.
    double steepness = event.slope().length();
    Vector2 dip =
        steepness == 0
            ? Vector2.ZERO
            : event
                .slope()
                .times(
                    steepness
                        / Math.sqrt(
                            Math.max(event.slowness().of(event.slope()), Math.pow(steepness, 4))));
    sums[0] = weight;
    sums[1] = weight * dip.x();
    sums[2] = weight * dip.y();
    sums[3] = weight * normal.semblance();
    return sums;
  }

  /** Its value from the sums, whose weight must be above 0. */
  double of(double[] sums) {
    double[] mean = ArrayMath.div(sums, sums[0]);
    Vector2 dip = new Vector2(mean[1], mean[2]);
    return switch (this) {
      case DIP -> Math.toDegrees(Math.asin(Math.min(1, dip.length())));
      case DIP_AZIMUTH -> dip.azimuth();
      case COHERENCE -> mean[3];
      case ANISOTROPY -> {
        double share = Math.min(1, slowSide(mean).length());
        yield 100 * (1 - Math.sqrt((1 - share) / (1 + share)));
      }
      case FAST_AZIMUTH -> slowSide(mean).times(-1).azimuth() / 2;
    };
  }

  /** (c, b) over a: a vector at twice the slow azimuth. */
  private static Vector2 slowSide(double[] mean) {
    double cosines = mean[3] - mean[1] * mean[1] + DAMPING;
    double sines = 1 - mean[3] - mean[2] * mean[2] + DAMPING;
    double both = mean[4] - mean[1] * mean[2];
    double withCosine = mean[6] - mean[5] * mean[1];
    double withSine = mean[7] - mean[5] * mean[2];
    double determinant = cosines * sines - both * both;
    double b = (withCosine * sines - withSine * both) / determinant;
    double c = (withSine * cosines - withCosine * both) / determinant;
    return new Vector2(c, b).times(1 / (mean[5] - b * mean[1] - c * mean[2]));
  }
}
