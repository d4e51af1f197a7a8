package oct.report.evidence;

import oct.survey.Position;

/** A recorded trace, and the reconstruction at the same source and receiver. */
public record RebuiltTrace(Position position, float[] recorded, float[] rebuilt) {
  public float[] leakage() {
    float[] difference = new float[recorded.length];
    for (int i = 0; i < difference.length; i++) {
      difference[i] = recorded[i] - rebuilt[i];
    }
    return difference;
  }
}
