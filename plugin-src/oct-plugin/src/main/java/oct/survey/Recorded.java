package oct.survey;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One trace, where it was recorded. Mirroring it is a predictor's business.
 *
 * @param depth how much deeper its receiver lay than its source
 * @param survey the input that it came from, from 1, or 0 if there is only one
 */
public record Recorded(Position position, float[] samples, float depth, int survey) {
  public Recorded(Position position, float[] samples) {
    this(position, samples, 0, 0);
  }

  /** What stands for a trace that is to take no part. Zeros would count as silence. */
  public static Recorded leftOut(Position position) {
    return new Recorded(position, new float[0]);
  }

  public boolean isLeftOut() {
    return samples.length == 0;
  }

  public static List<Position> positions(List<Recorded> traces) {
    return traces.stream().map(Recorded::position).toList();
  }

  public static float[] depths(List<Recorded> traces) {
    float[] depths = new float[traces.size()];
    IntStream.range(0, depths.length).forEach(i -> depths[i] = traces.get(i).depth);
    return depths;
  }
}
