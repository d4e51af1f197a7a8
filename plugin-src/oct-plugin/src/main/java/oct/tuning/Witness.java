package oct.tuning;

import edu.mines.jtk.util.ArrayMath;
import oct.survey.Position;
import oct.survey.Reconstruction;

/** A withheld trace and its prediction, both balanced, and how much it counts. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Witness(
    Position at,
    double weight,
    float[] truth,
    Reconstruction prediction,
    double energy,
    double error) {
  static Witness of(Position at, double weight, float[] truth, Reconstruction prediction) {
    float[] predicted = prediction.samples();
    double energy = 0;
    double error = 0;
    for (int s = 0; s < truth.length; s++) {
      energy += truth[s] * truth[s];
      error += (truth[s] - predicted[s]) * (truth[s] - predicted[s]);
    }
    return new Witness(at, weight, truth, prediction, energy, error);
  }

  Witness predictedAs(float[] samples) {
    return of(at, weight, truth, prediction.with(samples));
  }

  double offset() {
    return at.offset();
  }

  float[] predicted() {
    return prediction.samples();
  }

  /** What the prediction leaves of the trace, scaled by how much it counts. */
  float[] left() {
    return ArrayMath.mul((float) Math.sqrt(weight), ArrayMath.sub(truth, predicted()));
  }
}
