package oct.method.events;

import static oct.kinematics.Traveltime.CROSS;
import static oct.kinematics.Traveltime.PARAMETERS;
import static oct.kinematics.Traveltime.SLOPE_X;
import static oct.kinematics.Traveltime.SLOPE_Y;
import static oct.kinematics.Traveltime.SLOWNESS;
import static oct.method.events.SearchPlan.EVENT;
import static oct.method.events.SearchPlan.PLACE;
import static oct.method.events.SearchPlan.TASK;

import java.util.Arrays;
import oct.kinematics.Traveltime;

/** How well an event fits one window: its semblance. The twin of fitness.cl. */
final class WindowFitness {
  /** Keeps an event from winning in a silence, as a share of the window's usual energy. */
  private static final float FLOOR = 0.03f;

  final SearchPlan plan;
  final float[] phases;
  final float[] task = new float[TASK];
  final float[] weights;

  // What the last score read and summed.
  final float[] starts;
  final int[] addresses;
  final float[] sums;
  float total;

  private final EventLoops loops;
  private final Batch batch;
  private final float[] squares;
  private final float[] totals;
  private final float[] surface = new float[Traveltime.COEFFICIENTS];
  private final float[] floors;
  private final float[] scored = new float[EVENT];
  private int scoredCount;
  private int firstTrace;
  private int firstWeight = -1;
  private float floor;
  private float energy;

  WindowFitness(EventLoops loops, Batch batch, SearchPlan plan, float[] phases) {
    this.loops = loops;
    this.batch = batch;
    this.plan = plan;
    this.phases = phases;
    floors = new float[plan.jobs()];
    weights = new float[batch.traces];
    starts = new float[batch.traces];
    addresses = new int[batch.traces];
    totals = new float[batch.traces + 1];
    sums = new float[plan.taper.length];
    squares = new float[plan.taper.length];
  }

  /** A window's floor is measured on the first visit. */
  void moveTo(int job, boolean isFirst) {
    int count = plan.places[job * PLACE + SearchPlan.TRACE_COUNT];
    System.arraycopy(plan.tasks, job * TASK, task, 0, TASK);
    firstTrace = plan.places[job * PLACE + SearchPlan.FIRST_TRACE];
    if (firstWeight != plan.places[job * PLACE + SearchPlan.FIRST_WEIGHT]) {
      firstWeight = plan.places[job * PLACE + SearchPlan.FIRST_WEIGHT];
      System.arraycopy(batch.weights, firstWeight, weights, 0, count);
      for (int i = 0; i < count; i++) {
        totals[i + 1] = totals[i] + weights[i];
      }
    }
    if (isFirst) {
      float[] flat = new float[EVENT];
      flat[SLOWNESS] = middleSlowness();
      scoredCount = 0;
      score(flat, Math.min(count, SearchPlan.SCOUTED));
      floors[job] = 1e-30f + FLOOR * energy;
    }
    floor = floors[job];
    scoredCount = 0;
  }

  float middleSlowness() {
    return (task[SearchPlan.LEAST_SLOWNESS] + task[SearchPlan.MOST_SLOWNESS]) / 2;
  }

  /** Holds an event within the plan's limits, and sets its semblance on the nearest traces. */
  void score(float[] event, int count) {
    if (count == scoredCount
        && Arrays.equals(event, 0, Traveltime.SIDE + 1, scored, 0, Traveltime.SIDE + 1)) {
      event[SearchPlan.SEMBLANCE] = scored[SearchPlan.SEMBLANCE];
      return;
    }
    limit(event);
    startsOf(event, count, starts);
    loops.addresses(
        starts, count, firstTrace * SearchPlan.PHASES * batch.stride, batch.stride, addresses);
    for (int offset = 0; offset < sums.length; offset += Windows.LENGTH) {
      loops.sum(phases, addresses, count, offset, weights, sums, squares);
    }
    total = totals[count] + 1e-10f;
    float power = 0;
    energy = 0;
    for (int s = 0; s < sums.length; s++) {
      power += plan.taper[s] * sums[s] * sums[s];
      energy += plan.taper[s] * squares[s];
    }
    power /= total * total;
    energy /= total;
    event[SearchPlan.SEMBLANCE] = power / (energy + floor);
    System.arraycopy(event, 0, scored, 0, EVENT);
    scoredCount = count;
  }

  void startsOf(float[] event, int count, float[] to) {
    Traveltime.through(
        event,
        task[SearchPlan.TIME],
        task[SearchPlan.HALF_OFFSET],
        task[SearchPlan.DEPTH],
        task[SearchPlan.WATER],
        surface);
    loops.starts(surface, batch, firstTrace, count, batch.zero - (sums.length - 1) / 2f, to);
  }

  /** Whether the search may move a parameter, and the traces can tell. */
  boolean isFree(int parameter) {
    return parameter < plan.parameters && task[parameter] > 0;
  }

  private void limit(float[] event) {
    for (int k = 0; k < PARAMETERS; k++) {
      event[k] = isFree(k) || k == SLOWNESS ? event[k] : 0;
    }
    float slope =
        (float) Math.sqrt(event[SLOPE_X] * event[SLOPE_X] + event[SLOPE_Y] * event[SLOPE_Y]);
    if (slope > plan.maxSlope) {
      event[SLOPE_X] *= plan.maxSlope / slope;
      event[SLOPE_Y] *= plan.maxSlope / slope;
    }
    event[SLOWNESS] =
        Math.min(
            Math.max(event[SLOWNESS], task[SearchPlan.LEAST_SLOWNESS]),
            task[SearchPlan.MOST_SLOWNESS]);
    for (int k = CROSS; k < PARAMETERS; k++) {
      event[k] =
          Math.min(
              Math.max(event[k], plan.limits[SearchPlan.LOW + k]),
              plan.limits[SearchPlan.HIGH + k]);
    }
  }
}
