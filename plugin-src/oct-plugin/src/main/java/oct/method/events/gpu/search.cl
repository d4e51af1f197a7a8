// One sweep of a window's search on a GPU. WindowSearch.java tells the same story in plain order.
// Here the first member follows it step by step, and the whole team makes each score in one place,
// so that nothing is called and no member needs a stack.

enum Step {
  // In the first sweep: the window's own event, and then the fittest scout of each side.
  OWN, ROUGHLY, ROUGHLY_AGAIN, CHECKING, WIDER, WHOLLY,
  // In the later ones: the neighbours' events.
  BEFORE, AFTER,
  SETTLING, DONE
};

typedef struct {
  int step, side;
  // The traces of the next score, or none at the end, and the parameters to regress after it.
  int count, parameters;
  // The event of this step, and its polishing.
  Event event, start, best;
  int attempt;
  float size;
} Progress;

// What the search of one window is given.
typedef struct {
  global const int *place;
  global const Event *earlier, *scouted;
  int number, windows;
  float faint;
} Given;

// Hears the trial's semblance, and says whether the polishing has another to try.
INLINE bool climb(const Window *window, local Desk *desk, local Progress *p, float semblance) {
  desk->trial.values[SEMBLANCE] = semblance;
  float held = p->event.values[SEMBLANCE];
  bool isFirst = p->attempt == 0, better = semblance > held;
  bool climbing = better && p->size >= 1 && semblance > 1.03f * held;
  bool goesOn = isFirst ? p->parameters > 0 : p->attempt < 3 && (climbing || (!better && p->attempt == 1));
  if (isFirst) p->start = desk->trial;
  if (isFirst || better) p->event = desk->trial;
  p->size = isFirst ? 1 : climbing ? 2 * p->size : 0.4f;
  p->parameters = 0;
  p->attempt++;
  if (goesOn) {
    Event trial = p->start;
#pragma unroll
    for (int k = 0; k < PARAMETERS; k++) trial.values[k] += p->size * changeOf(desk, k);
    propose(window, desk, trial);
  }
  return goesOn;
}

// Takes the result of a step, and moves on to the next.
INLINE void conclude(const Window *window, const Given *given, local Progress *p) {
  float semblance = p->event.values[SEMBLANCE], held = p->best.values[SEMBLANCE];
  int step = p->step++;
  if (step == OWN || step == SETTLING || (step >= WHOLLY && semblance > held)) p->best = p->event;
  if (step == SETTLING) p->best.values[SETTLED] = isSettled(held, semblance);
  int all = given->place[TRACE_COUNT];
  bool fades = step == CHECKING && (isHopeless(semblance, held) ||
                                    (all > SCOUTED && semblance * window->task[FOLD] * p->count < given->faint * all));
  if (fades || step == WHOLLY) p->step = p->side++ < TWO_DATUMS ? ROUGHLY : SETTLING;
}

// Sets up the step, or the first after it that has anything to do.
INLINE void begin(const Window *window, const Given *given, local Desk *desk, local Progress *p) {
  int all = given->place[TRACE_COUNT], few = min(all, SCOUTED), more = min(all, 3 * few);
  int step = p->step, count = 0;
  Event event = p->event;
  for (; step < DONE; step++) {
    if (step == OWN) {
      event = p->best = resumed(window, *given->earlier);
      count = event.values[SEMBLANCE] * window->task[FOLD] > given->faint ? all : 0;
    } else if (step <= ROUGHLY_AGAIN) {
      if (step == ROUGHLY) event = given->scouted[p->side];
      count = event.values[SEMBLANCE] > 0 ? few : 0;
    } else if (step <= WIDER) {
      count = few < all || step == CHECKING ? more : 0;
    } else if (step == WHOLLY) {
      count = all;
    } else if (step <= AFTER) {
      bool isOffered = carry(window, given->place, given->earlier, given->number, given->windows,
                             step == BEFORE ? -1 : 1, given->faint, &event);
      count = isOffered ? all : 0;
    } else {
      event = p->best;
      count = event.values[SEMBLANCE] * window->task[FOLD] > given->faint && event.values[SETTLED] == 0 ? all : 0;
    }
    if (count > 0) break;
  }
  p->step = step;
  p->count = count;
  p->parameters = step == ROUGHLY || step == ROUGHLY_AGAIN ? 3
                  : step == WIDER || step == WHOLLY || step == SETTLING ? PARAMETERS
                                                                        : 0;
  p->attempt = 0;
  propose(window, desk, event);
}

// A job is a window. It reads the events of the sweep before, and writes its own.
KERNEL eventSearch(int firstJob, SEARCH_ARGUMENTS, int sweep, global const float *floors,
                   global const Event *scouted, global const Event *earlier, global Event *later) {
  local Desk desk;
  local Progress progress;
  int job = active[JOB];
  global const int *place = places + job * PLACE;
  global const float *task = tasks + job * TASK;
  Window window = WINDOW_OF(task, place);
  window.floor = floors[JOB];
  Given given = {place, earlier + job, scouted + 2 * JOB, job % windows, windows, faint};
  if (MEMBER == 0) {
    progress.step = sweep == 0 ? OWN : BEFORE;
    progress.side = 0;
    progress.size = 1;
    progress.event = progress.best = earlier[job];
    begin(&window, &given, &desk, &progress);
  }
  while (TOGETHER(progress.count > 0)) {
    int count = progress.count, parameters = progress.parameters;
    float semblance = score(&window, &desk, count);
    // Given no traces, and not left out: PoCL 3.1 miscompiles a branch about its barriers.
    regress(&window, &desk, parameters > 0 ? count : 0, parameters);
    if (MEMBER == 0 && !climb(&window, &desk, &progress, semblance)) {
      conclude(&window, &given, &progress);
      begin(&window, &given, &desk, &progress);
    }
  }
  if (MEMBER == 0) later[job] = marked(progress.best, earlier + job, sweep);
}
