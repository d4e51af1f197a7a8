// One sweep of the search of a batch's windows. WindowSearch.java is the twin.

// Improves on an event, if any scout can.
INLINE void scout(const Window *window, uint key, int number, int scouts, int count, float faint,
                  float side, Event *holder, Score *last) {
  int few = min(count, SCOUTED), more = min(count, 3 * few);
  Event best;
  sendScouts(window, key, number, scouts, few, side, &best);
  for (int i = 0; i < 2 && best.values[SEMBLANCE] > 0; i++) polish(window, &best, few, 3, last);
  score(window, &best, more, last);
  if (isHopeless(best.values[SEMBLANCE], holder->values[SEMBLANCE])) return;
  if (few < count) {
    if (best.values[SEMBLANCE] * window->task[FOLD] * more < faint * count) return;
    polish(window, &best, more, PARAMETERS, last);
  }
  polish(window, &best, count, PARAMETERS, last);
  keepFitter(holder, &best);
}

// A job is a window. It reads the events of the sweep before, and writes its own.
KERNEL eventSearch(int firstJob, SEARCH_ARGUMENTS, int sweep, global float *floors,
                   global const Event *earlier, global Event *later) {
  if (REHEARSAL) return;
  int job = active[JOB];
  global const int *place = places + job * PLACE;
  global const float *task = tasks + job * TASK;
  int count = place[TRACE_COUNT];
  Window window = WINDOW_OF(task, place);
  Score last;
  last.count = 0;
  Event best = earlier[job];
  if (sweep == 0) {
    Event flat = {{0}};
    flat.values[SLOWNESS] = middleSlowness(&window);
    score(&window, &flat, min(count, SCOUTED), &last);
    floors[JOB] = window.floor += FLOOR * last.energy;
    last.count = 0;
    best = resumed(&window, best);
    if (best.values[SEMBLANCE] * task[FOLD] > faint) score(&window, &best, count, &last);
    for (int side = -TWO_DATUMS; side <= TWO_DATUMS; side += 2) {
      scout(&window, place[KEY], job % windows, scouts, count, faint, side, &best, &last);
    }
  }
  window.floor = floors[JOB];
  for (int side = -1; side <= 1 && sweep > 0; side += 2) {
    Event carried;
    if (carry(&window, place, earlier + job, job % windows, windows, side, faint, &carried)) {
      score(&window, &carried, count, &last);
      keepFitter(&best, &carried);
    }
  }
  if (best.values[SEMBLANCE] * task[FOLD] > faint && best.values[SETTLED] == 0) {
    float before = best.values[SEMBLANCE];
    polish(&window, &best, count, PARAMETERS, &last);
    best.values[SETTLED] = isSettled(before, best.values[SEMBLANCE]);
  }
  later[job] = marked(best, earlier + job, sweep);
}
