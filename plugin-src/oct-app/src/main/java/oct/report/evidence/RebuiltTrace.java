package oct.report.evidence;

import java.util.Optional;
import oct.survey.Position;

/**
 * A recorded trace, and the reconstruction at the same source and receiver.
 *
 * @param neighbour the same of the nearest other trace, by which noise is told from signal
 */
public record RebuiltTrace(
    Position position, float[] recorded, float[] rebuilt, Optional<RebuiltTrace> neighbour) {
  public RebuiltTrace gained(DisplayGain gain) {
    return new RebuiltTrace(
        position,
        gain.apply(recorded),
        gain.apply(rebuilt, recorded),
        neighbour.map(other -> other.gained(gain)));
  }

  public float[] leakage() {
    float[] difference = new float[recorded.length];
    for (int i = 0; i < difference.length; i++) {
      difference[i] = recorded[i] - rebuilt[i];
    }
    return difference;
  }
}
