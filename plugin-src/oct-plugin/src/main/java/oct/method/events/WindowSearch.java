package oct.method.events;

import static oct.kinematics.Traveltime.PARAMETERS;
import static oct.kinematics.Traveltime.SLOWNESS;
import static oct.method.events.SearchPlan.EVENT;
import static oct.method.events.SearchPlan.PLACE;
import static oct.method.events.SearchPlan.SEMBLANCE;
import static oct.method.events.SearchPlan.SETTLED;
import static oct.method.events.SearchPlan.TASK;

import java.util.Arrays;
import oct.device.Dice;
import oct.kinematics.Traveltime;

/** The search of one window in one sweep: the twin of search.cl. */
final class WindowSearch {
  private final SearchPlan plan;
  private final WindowFitness window;
  private final Polish polish;
  private final Dice dice = new Dice();

  WindowSearch(EventLoops loops, Batch batch, SearchPlan plan, float[] phases) {
    this.plan = plan;
    window = new WindowFitness(loops, batch, plan, phases);
    polish = new Polish(loops, window);
  }

  /** Reads the events of the sweep before, and writes this window's. */
  void visit(int job, int sweep, float[] earlier, float[] later) {
    int count = plan.places[job * PLACE + SearchPlan.TRACE_COUNT];
    if (count == 0) {
      return;
    }
    window.moveTo(job, sweep == 0);
    float[] best = eventOf(job, earlier);
    if (sweep == 0) {
      best[SLOWNESS] = best[SLOWNESS] > 0 ? best[SLOWNESS] : window.middleSlowness();
      int sides = window.task[SearchPlan.WATER] > 0 ? 1 : 0;
      best[Traveltime.SIDE] = best[Traveltime.SIDE] == 0 ? -sides : best[Traveltime.SIDE];
      best[SETTLED] = 0;
      // What was faint before is faint still.
      if (best[SEMBLANCE] * window.task[SearchPlan.FOLD] > plan.faint) {
        window.score(best, count);
      }
      // No small step leads from a wave from below to one from above, so each has its own scouts.
      for (int side = -sides; side <= sides; side += 2) {
        best = fitter(best, scout(job, count, side, best[SEMBLANCE]));
      }
    } else {
      for (int side = -1; side <= 1; side += 2) {
        int j = job % plan.windows + side;
        if (j >= 0
            && j < plan.windows
            && plan.isFound(job + side, earlier)
            && earlier[(job + side) * EVENT + SETTLED] != SearchPlan.STALE) {
          best = fitter(best, carried(job + side, earlier, count));
        }
      }
    }
    if (best[SEMBLANCE] * window.task[SearchPlan.FOLD] > plan.faint && best[SETTLED] == 0) {
      float before = best[SEMBLANCE];
      polish.step(best, count, PARAMETERS);
      float room = Math.min(best[SEMBLANCE], 1 - best[SEMBLANCE]);
      best[SETTLED] = best[SEMBLANCE] - before < 0.01f * room ? 1 : 0;
    }
    if (sweep > 0 && best[SETTLED] > 0 && best[SEMBLANCE] == earlier[job * EVENT + SEMBLANCE]) {
      best[SETTLED] = SearchPlan.STALE;
    }
    System.arraycopy(best, 0, later, job * EVENT, EVENT);
  }

  private float[] scout(int job, int count, int side, float held) {
    int few = Math.min(count, SearchPlan.SCOUTED);
    float[] task = window.task;
    float least = task[SearchPlan.LEAST_SLOWNESS];
    float[] best = new float[EVENT];
    best[SEMBLANCE] = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < plan.scouts(); i++) {
      dice.reset(plan.places[job * PLACE + SearchPlan.KEY], job % plan.windows, i);
      float[] event = new float[EVENT];
      event[Traveltime.SIDE] = side;
      float slope = plan.maxSlope * dice.uniform();
      float x = dice.signed() + 1e-9f;
      float y = task[Traveltime.SLOPE_Y] > 0 ? dice.signed() : 0;
      float share = dice.uniform();
      slope /= (float) Math.sqrt(x * x + y * y);
      event[Traveltime.SLOPE_X] = slope * x;
      event[Traveltime.SLOPE_Y] = slope * y;
      event[SLOWNESS] =
          i % 2 == 1 && task[SearchPlan.LIKELY_SLOWNESS] > 0
              ? task[SearchPlan.LIKELY_SLOWNESS] * (0.85f + 0.3f * share)
              : least + share * (task[SearchPlan.MOST_SLOWNESS] - least);
      // Half of the scouts look for diffractions.
      event[Traveltime.CURVE_XX] = i % 4 < 2 ? 0 : 0.8f;
      event[Traveltime.CURVE_YY] = event[Traveltime.CURVE_XX];
      window.score(event, few);
      best = fitter(best, event);
    }
    if (best[SEMBLANCE] > 0) {
      polish.step(best, few, 3);
      polish.step(best, few, 3);
    }
    int more = Math.min(count, 3 * few);
    window.score(best, more);
    // Noise that looked coherent by chance fades on traces that had no part in choosing it.
    if (best[SEMBLANCE] < SearchPlan.HOPELESS / 1000f * held
        || (few < count && best[SEMBLANCE] * task[SearchPlan.FOLD] * more < plan.faint * count)) {
      best[SEMBLANCE] = Float.NEGATIVE_INFINITY;
      return best;
    }
    if (few < count) {
      polish.step(best, more, PARAMETERS);
    }
    polish.step(best, count, PARAMETERS);
    return best;
  }

  /** A neighbouring window's event, with the same moveout here. */
  private float[] carried(int neighbour, float[] events, int count) {
    float[] event = eventOf(neighbour, events);
    event[SLOWNESS] *=
        Math.max(window.task[SearchPlan.TIME], 8)
            / Math.max(plan.tasks[neighbour * TASK + SearchPlan.TIME], 8);
    event[SETTLED] = 0;
    window.score(event, count);
    return event;
  }

  private static float[] eventOf(int job, float[] events) {
    return Arrays.copyOfRange(events, job * EVENT, (job + 1) * EVENT);
  }

  private static float[] fitter(float[] holder, float[] rival) {
    return rival[SEMBLANCE] > holder[SEMBLANCE] ? rival : holder;
  }
}
