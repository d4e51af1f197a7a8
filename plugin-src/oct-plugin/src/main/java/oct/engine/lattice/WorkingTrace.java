package oct.engine.lattice;

import java.util.List;
import oct.engine.Gather.Recorded;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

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
    return new WorkingTrace(
        trace.position(),
        samples,
        (int) working.indexOf(time.timeAt(first)),
        Math.min(samples.length, (int) working.indexOf(time.timeAt(last)) + 2),
        levelsOf(samples));
  }

  /** One trace in place of some close ones. Each sample is the mean of those that are not muted. */
  static WorkingTrace mean(List<WorkingTrace> close) {
    if (close.size() == 1) {
      return close.get(0);
    }
    float[] samples = new float[close.get(0).samples.length];
    int[] counts = new int[samples.length];
    Vector2 midpoint = Vector2.ZERO;
    Vector2 halfOffset = Vector2.ZERO;
    for (WorkingTrace trace : close) {
      midpoint = midpoint.plus(trace.position.midpoint().times(1.0 / close.size()));
      halfOffset = halfOffset.plus(trace.position.halfOffset().times(1.0 / close.size()));
      for (int s = trace.first; s < trace.end; s++) {
        samples[s] += (trace.samples[s] - samples[s]) / (float) ++counts[s];
      }
    }
    return new WorkingTrace(
        new Position(midpoint, halfOffset),
        samples,
        close.stream().mapToInt(WorkingTrace::first).min().orElseThrow(),
        close.stream().mapToInt(WorkingTrace::end).max().orElseThrow(),
        levelsOf(samples));
  }

  WorkingTrace at(Position place) {
    return new WorkingTrace(place, samples, first, end, levels);
  }

  private static float[] levelsOf(float[] samples) {
    float[] levels = new float[(samples.length + BLOCK - 1) / BLOCK];
    for (int block = 0; block < levels.length; block++) {
      int end = Math.min(samples.length, (block + 1) * BLOCK);
      double energy = 0;
      for (int s = block * BLOCK; s < end; s++) {
        energy += (double) samples[s] * samples[s];
      }
      levels[block] = (float) Math.sqrt(energy / BLOCK);
    }
    return levels;
  }
}
