package oct.predictor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import oct.survey.Mutes;
import oct.survey.Position;
import oct.survey.Recorded;
import oct.survey.Span;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * A recorded trace on the working time axis.
 *
 * @param levels the root mean square of each block of samples
 */
public record WorkingTrace(
    Position position, float depth, float[] samples, Mutes mutes, float[] levels) {
  public static final int BLOCK = 16;

  /** In samples. The resampling rings beside a surgical mute, and the mute has a taper. */
  private static final int RAMP = 3;

  /** The trace that has those resampled values. */
  public static WorkingTrace of(Recorded trace, TimeAxis time, float[] samples, TimeAxis working) {
    Mutes raw = Mutes.of(trace.samples());
    IntUnaryOperator before = s -> (int) working.indexOf(time.timeAt(s));
    Span recorded =
        new Span(
            before.applyAsInt(raw.recorded().first()),
            Math.min(samples.length, before.applyAsInt(raw.recorded().end() - 1) + 2));
    List<Span> surgical = new ArrayList<>(0);
    for (Span mute : raw.surgical()) {
      surgical.add(
          new Span(
              before.applyAsInt(mute.first()) + 1 - RAMP, before.applyAsInt(mute.end()) + RAMP));
    }
    return new WorkingTrace(
        trace.position(), trace.depth(), samples, new Mutes(recorded, surgical), levelsOf(samples));
  }

  /** One trace in place of some close ones. Each sample is the mean of those that are not muted. */
  public static WorkingTrace mean(List<WorkingTrace> close) {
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
      for (Span run : trace.mutes.live()) {
        for (int s = run.first(); s < run.end(); s++) {
          samples[s] += (trace.samples[s] - samples[s]) / (float) ++counts[s];
        }
      }
    }
    List<Span> live = close.stream().flatMap(trace -> trace.mutes.live().stream()).toList();
    Span recorded =
        new Span(
            close.stream().mapToInt(trace -> trace.mutes.recorded().first()).min().orElseThrow(),
            close.stream().mapToInt(trace -> trace.mutes.recorded().end()).max().orElseThrow());
    return new WorkingTrace(
        new Position(midpoint, halfOffset),
        (float) close.stream().mapToDouble(WorkingTrace::depth).average().orElseThrow(),
        samples,
        new Mutes(recorded, recorded.without(live)),
        levelsOf(samples));
  }

  public WorkingTrace at(Recorded place) {
    return new WorkingTrace(place.position(), place.depth(), samples, mutes, levels);
  }

  /** Whether a surgical mute reaches into a block. */
  boolean isCutIn(int block) {
    for (Span mute : mutes.surgical()) {
      if (mute.first() < (block + 1) * BLOCK && mute.end() > block * BLOCK) {
        return true;
      }
    }
    return false;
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
