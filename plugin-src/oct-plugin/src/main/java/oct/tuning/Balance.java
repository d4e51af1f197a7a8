package oct.tuning;

import java.util.List;
import java.util.stream.IntStream;
import oct.predictor.BurstScreen;
import oct.predictor.WorkingTrace;
import oct.survey.Recorded;
import oct.survey.Span;
import oct.survey.TimeAxis;

/** A gain with time that undoes the data's decay, so that late events count in a score too. */
final class Balance {
  /** The least that the level keeps from one block to the next. A silence is not a decay. */
  private static final double STEEPEST_DECAY = 0.8;

  final TimeAxis time;
  private final double[] gains;

  Balance(List<Recorded> sample, TimeAxis time) {
    this.time = time;
    float[] levels = screen(sample).levels();
    for (int block = levels.length - 2; block >= 0; block--) {
      levels[block] = Math.max(levels[block], levels[block + 1]);
    }
    for (int block = 1; block < levels.length; block++) {
      levels[block] = (float) Math.max(levels[block], STEEPEST_DECAY * levels[block - 1]);
    }
    gains = new double[time.count()];
    for (int s = 0; s < gains.length; s++) {
      double place = Math.max(0, (double) s / WorkingTrace.BLOCK - 0.5);
      int before = (int) place;
      double level =
          levels[before]
              + (place - before)
                  * (levels[Math.min(before + 1, levels.length - 1)] - levels[before]);
      gains[s] = level > 0 ? 1 / level : 0;
    }
  }

  BurstScreen screen(List<Recorded> neighbours) {
    int step = 1 + neighbours.size() / BurstScreen.MOST_CONSULTED;
    return new BurstScreen(
        IntStream.iterate(0, i -> i < neighbours.size(), i -> i + step)
            .mapToObj(i -> measured(neighbours.get(i)))
            .toList());
  }

  WorkingTrace measured(Recorded trace) {
    return WorkingTrace.of(trace, time, trace.samples(), time);
  }

  /** The samples, gained, where a recorded trace is not muted. */
  float[] apply(float[] samples, WorkingTrace recorded) {
    float[] gained = new float[samples.length];
    for (Span run : recorded.mutes().live()) {
      for (int s = run.first(); s < run.end(); s++) {
        gained[s] = (float) (gains[s] * samples[s]);
      }
    }
    return gained;
  }
}
