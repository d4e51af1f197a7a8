package oct.method.events;

import static oct.kinematics.Traveltime.PARAMETERS;
import static oct.kinematics.Traveltime.SLOWNESS;
import static oct.method.events.SearchPlan.EVENT;
import static oct.method.events.SearchPlan.PHASES;
import static oct.method.events.SearchPlan.SEMBLANCE;

/**
 * A Gauss-Newton step: each trace's delay against the stack is regressed on how the parameters move
 * it. The twin of polish.cl.
 */
final class Polish {
  /** The step of the finite differences, in samples of moveout: far above a float's rounding. */
  private static final float NUDGE = 0.05f;

  /** In squared samples, where a free parameter has about 1. It steadies those that trade off. */
  private static final float DAMPING = 0.01f;

  private final EventLoops loops;
  private final WindowFitness window;
  private final float[][] moves;
  private final float[] delays;
  private final float[] weighted;
  private final float[] probe;

  Polish(EventLoops loops, WindowFitness window) {
    this.loops = loops;
    this.window = window;
    moves = new float[PARAMETERS][window.starts.length];
    delays = new float[window.starts.length];
    weighted = new float[window.starts.length];
    probe = new float[window.sums.length];
  }

  /** Improves the first so many parameters of an event if it can, on the nearest traces. */
  void step(float[] event, int count, int parameters) {
    window.score(event, count);
    float[] change = change(event, count, parameters);
    float[] start = event.clone();
    float size = 1;
    for (int attempt = 0; attempt < 3; attempt++) {
      float[] trial = start.clone();
      for (int k = 0; k < PARAMETERS; k++) {
        trial[k] += size * change[k];
      }
      window.score(trial, count);
      boolean better = trial[SEMBLANCE] > event[SEMBLANCE];
      boolean climbing = better && size >= 1 && trial[SEMBLANCE] > 1.03f * event[SEMBLANCE];
      if (better) {
        System.arraycopy(trial, 0, event, 0, EVENT);
      }
      if (!climbing && (better || attempt > 0)) {
        break;
      }
      size = climbing ? 2 * size : 0.4f;
    }
  }

  private float[] change(float[] event, int count, int parameters) {
    measureDelays(count);
    float[] units = new float[PARAMETERS];
    float[] means = new float[PARAMETERS];
    float[][] normal = new float[PARAMETERS][PARAMETERS + 1];
    float meanDelay = loops.dot(delays, window.weights, count) / window.total;
    for (int k = 0; k < PARAMETERS; k++) {
      normal[k][k] = DAMPING;
      if (k < parameters && window.isFree(k)) {
        units[k] = unit(event, k);
        measureMoves(event, k, units[k], count);
        means[k] = loops.dot(moves[k], window.weights, count) / window.total;
        for (int l = 0; l <= k; l++) {
          if (units[l] > 0) {
            normal[k][l] +=
                loops.dot(weighted, moves[l], count) / window.total - means[k] * means[l];
            normal[l][k] = normal[k][l];
          }
        }
        normal[k][PARAMETERS] =
            loops.dot(weighted, delays, count) / window.total - means[k] * meanDelay;
      }
    }
    eliminate(normal);
    for (int k = 0; k < PARAMETERS; k++) {
      float change = units[k] * normal[k][PARAMETERS] / normal[k][k];
      units[k] = Float.isFinite(change) ? change : 0;
    }
    return units;
  }

  /**
   * Sets each trace's delay against the last stack, in samples. A small delay adds the wavelet's
   * slope times itself, so it is the trace's projection on that slope. That holds up to about a
   * sixth of a period, and larger delays come out too small.
   */
  private void measureDelays(int count) {
    float[] sums = window.sums;
    float power = 1e-30f;
    for (int s = 2; s < probe.length - 2; s++) {
      float slope =
          (0.75f * (sums[s + 1] - sums[s - 1]) - 0.125f * (sums[s + 2] - sums[s - 2]))
              / window.total;
      probe[s] = window.plan.taper[s] * slope;
      power += probe[s] * slope;
    }
    loops.project(window.phases, window.addresses, count, probe, delays);
    float[] starts = window.starts;
    float inverse = 1 / power;
    for (int i = 0; i < count; i++) {
      // Adding 2^23 rounds, as the window was rounded to a phase when it was read.
      float rounded = (PHASES * starts[i] + 0x1p23f - 0x1p23f) / PHASES;
      delays[i] = rounded - starts[i] - delays[i] * inverse;
    }
  }

  private void measureMoves(float[] event, int parameter, float unit, int count) {
    float[] nudged = event.clone();
    nudged[parameter] += NUDGE * unit;
    float[] move = moves[parameter];
    float[] starts = window.starts;
    float[] weights = window.weights;
    window.startsOf(nudged, count, move);
    for (int i = 0; i < count; i++) {
      move[i] = (move[i] - starts[i]) * (1 / NUDGE);
      weighted[i] = move[i] * weights[i];
    }
  }

  /** The change of a parameter that moves the times across the aperture by about a sample. */
  private float unit(float[] event, int parameter) {
    float[] task = window.task;
    float twice = 2 * Math.max(task[SearchPlan.TIME], 8);
    if (parameter < SLOWNESS) {
      return 1 / task[parameter];
    }
    return parameter == SLOWNESS
        ? Math.min(twice / task[parameter], 0.3f * task[SearchPlan.MOST_SLOWNESS])
        : Math.min(
            twice / (event[SLOWNESS] * task[parameter]),
            0.3f * window.plan.limits[SearchPlan.HIGH + parameter]);
  }

  // The matrix is damped and positive definite, so needs no pivots.
  private static void eliminate(float[][] normal) {
    for (int k = 0; k < PARAMETERS; k++) {
      for (int row = 0; row < PARAMETERS; row++) {
        float factor = row == k ? 0 : normal[row][k] / normal[k][k];
        for (int l = k; l <= PARAMETERS; l++) {
          normal[row][l] -= factor * normal[k][l];
        }
      }
    }
  }
}
