// One sweep of the search of a batch's windows. WindowSearch.java is the twin.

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

// A job is a window. It reads the events of the sweep before, and writes its own.
KERNEL eventSearch(int firstJob, SEARCH_ARGUMENTS, int sweep, global const Event *earlier,
                   global Event *later) {
  if (REHEARSAL) return;
  int job = active[JOB];
  global const int *place = places + job * PLACE;
  global const float *task = tasks + job * TASK;
  int count = place[TRACE_COUNT];
  Window window = WINDOW_OF(task, place);
  Event flat = {{0}};
  flat.values[SLOWNESS] = middleSlowness(&window);
  score(&window, flat.values, min(count, SCOUTED));
  window.floor += FLOOR * window.energy;
  Event best = earlier[job];
  if (sweep == 0) {
    best = resumed(&window, best);
    score(&window, best.values, count);
    for (int side = -TWO_DATUMS; side <= TWO_DATUMS; side += 2) {
      scout(&window, place[KEY], job % windows, scouts, count, faint, side, &best);
    }
  }
  for (int side = -1; side <= 1 && sweep > 0; side += 2) {
    Event carried;
    if (carry(&window, place, earlier + job, job % windows, windows, side, faint, &carried)) {
      score(&window, carried.values, count);
      keepFitter(&best, &carried);
    }
  }
  if (best.values[SEMBLANCE] * task[FOLD] > faint && best.values[SETTLED] == 0) {
    float before = best.values[SEMBLANCE];
    polish(&window, &best, count, PARAMETERS);
    best.values[SETTLED] = isSettled(before, best.values[SEMBLANCE]);
  }
  later[job] = best;
}
