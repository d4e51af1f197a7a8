package oct.engine.lattice;

import oct.engine.Gather.Recorded;
import oct.survey.Position;
import oct.survey.TimeAxis;

/**
 * A recorded trace on the working time axis.
 *
 * @param first the first sample that is not muted, and {@code end} the one after the last
 * @param levels the root mean square of each block of samples
 */
public record WorkingTrace(Position position, float[] samples, int first, int end, float[] levels) {
  public static final int BLOCK = 16;

  /** The trace that has those resampled values. Zeros at its two ends are taken for mutes. */
  public static WorkingTrace of(Recorded trace, TimeAxis time, float[] samples, TimeAxis working) {
    float[] raw = trace.samples();
    int first = 0;
    int last = raw.length - 1;
    while (first < last && raw[first] == 0) {
      first++;
    }
    while (last > first && raw[last] == 0) {
      last--;
    }
    float[] levels = new float[(samples.length + BLOCK - 1) / BLOCK];
    for (int block = 0; block < levels.length; block++) {
      int end = Math.min(samples.length, (block + 1) * BLOCK);
      double energy = 0;
      for (int s = block * BLOCK; s < end; s++) {
        energy += (double) samples[s] * samples[s];
      }
      levels[block] = (float) Math.sqrt(energy / BLOCK);
    }
    return new WorkingTrace(
        trace.position(),
        samples,
        (int) working.indexOf(time.timeAt(first)),
        Math.min(samples.length, (int) working.indexOf(time.timeAt(last)) + 2),
        levels);
  }
}
