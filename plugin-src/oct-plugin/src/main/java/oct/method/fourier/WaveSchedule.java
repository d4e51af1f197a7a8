package oct.method.fourier;

import java.util.List;
import oct.survey.Position;

/** How an engine works the waves of a tile. A node's result does not depend on the others. */
interface WaveSchedule {
  /**
   * A model, and the targets that it serves: their numbers, their positions as they face it, and
   * its weights.
   */
  record Share(WaveModel model, int[] targets, List<Position> positions, float[] weights) {}

  List<WaveModel> fit(List<WavePatch> patches);

  /**
   * For each of so many targets, the weighted sum of its predictions, in the order of the shares.
   */
  float[][] sum(List<Share> shares, int targets, Slices slices);
}
