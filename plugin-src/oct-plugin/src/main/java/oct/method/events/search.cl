// One sweep of the search of a batch's windows. WindowSearch.java is the twin.

#define FLOOR 0.03f

// Improves on an event, if any scout can.
INLINE void scout(Window *window, uint key, int number, int scouts, int count, float faint,
                  float side, Event *holder) {
  int few = min(count, SCOUTED);
  global const float *task = window->task;
  Event best;
  sendScouts(window, key, number, scouts, few, side, &best);
  for (int i = 0; i < 2 && best.values[SEMBLANCE] > 0; i++) polish(window, &best, few, 3);
  if (few < count) {
    int more = min(count, 3 * few);
    score(window, best.values, more);
    if (best.values[SEMBLANCE] * task[FOLD] * more < faint * count) return;
    polish(window, &best, more, PARAMETERS);
  }
  polish(window, &best, count, PARAMETERS);
  keepFitter(holder, &best);
}

// Each work-item has a window. It reads the events of the sweep before, and writes its own.
KERNEL eventSearch(int firstJob, LAYOUT_ARGUMENTS, global const float *phases,
                   global const float *weights, global const float *taper, int samples,
                   global const float *limits, int parameters, float maxSlope,
                   float faint, global const float *tasks,
                   global const int *places, int jobs, int windows, int sweep, int scouts,
                   global const Event *earlier, global Event *later) {
  if (REHEARSAL) return;
  int job = JOB * TEAM + MEMBER;
  if (job >= jobs) return;
  global const int *place = places + job * PLACE;
  global const float *task = tasks + job * TASK;
  int count = place[TRACE_COUNT];
  Event best = earlier[job];
  if (count > 0) {
    Window window = {LAYOUT(samples), phases + (long)place[FIRST_TRACE] * PHASES * stride,
                     weights + place[FIRST_WEIGHT], taper, limits, task, place[FIRST_TRACE], samples,
                     parameters, maxSlope, task[LEAST_SLOWNESS], 1e-30f};
    Event flat = {{0}};
    flat.values[SLOWNESS] = middleSlowness(&window);
    score(&window, flat.values, min(count, SCOUTED));
    window.floor += FLOOR * window.energy;
    if (sweep == 0) {
      if (!(best.values[SLOWNESS] > 0)) best.values[SLOWNESS] = middleSlowness(&window);
      if (TWO_DATUMS && best.values[SIDE] == 0) best.values[SIDE] = -1;
      best.values[SETTLED] = 0;
      score(&window, best.values, count);
      for (int side = -TWO_DATUMS; side <= TWO_DATUMS; side += 2) {
        scout(&window, place[KEY], job % windows, scouts, count, faint, side, &best);
      }
    }
    for (int side = -1; side <= 1 && sweep > 0; side += 2) {
      int j = job % windows + side;
      if (j < 0 || j >= windows || place[side * PLACE + TRACE_COUNT] == 0) continue;
      Event carried = earlier[job + side];
      if (carried.values[SEMBLANCE] * task[side * TASK + FOLD] > faint) {
        carried.values[SLOWNESS] *= max(task[TIME], 8.0f) / max(task[side * TASK + TIME], 8.0f);
        carried.values[SETTLED] = 0;
        score(&window, carried.values, count);
        keepFitter(&best, &carried);
      }
    }
    if (best.values[SEMBLANCE] * task[FOLD] > faint && best.values[SETTLED] == 0) {
      float before = best.values[SEMBLANCE];
      polish(&window, &best, count, PARAMETERS);
      float room = min(best.values[SEMBLANCE], 1 - best.values[SEMBLANCE]);
      best.values[SETTLED] = best.values[SEMBLANCE] - before < 0.01f * room;
    }
  }
  later[job] = best;
}
