// The scouts of a window on a GPU. The team stands in rows, which each score a scout on the nearest
// traces, so that the members of a row read neighbouring samples.

#define ROWS (TEAM / LENGTH)
#define ROW (MEMBER / LENGTH)
#define COLUMN (MEMBER % LENGTH)

// Where a surface's window starts in the i-th of the node's traces.
INLINE float startIn(const Window *window, local const float *surface, int i) {
  float c[COEFFICIENTS];
#pragma unroll
  for (int k = 0; k < COEFFICIENTS; k++) c[k] = surface[k];
  return startsIn(&window->layout, c, window->first + i);
}

INLINE int addressIn(const Window *window, local const float *surface, int i) {
  return addressesOf(window, nearestPhases(startIn(window, surface, i)), i);
}

INLINE void keepSurface(const Window *window, const Event *event, local float *to) {
  float c[COEFFICIENTS];
  surfaceOf(window, event->values, c);
#pragma unroll
  for (int k = 0; k < COEFFICIENTS; k++) to[k] = c[k];
}

// Candidate 0 is the flat event that sets the floor. The scouts of each side follow it.
INLINE Event candidate(const Window *window, uint key, int sample, int scouts, int number) {
  Event event = {{0}};
  if (number == 0) {
    event.values[SLOWNESS] = middleSlowness(window);
  } else {
    draw(window, key, sample, (number - 1) % scouts, &event);
    event.values[SIDE] = TWO_DATUMS * (number > scouts ? 1 : -1);
  }
  limit(window, event.values);
  return event;
}

// A job is a window. It finds its floor, and the fittest scout of each side.
KERNEL eventScouts(int firstJob, SEARCH_ARGUMENTS, global float *floors, global Event *scouted) {
  local float surfaces[TEAM][COEFFICIENTS], powers[TEAM], energies[TEAM];
  local float2 parts[TEAM];
  local int at[ROWS][SCOUTED + 1];
  int job = active[JOB];
  global const int *place = places + job * PLACE;
  global const float *task = tasks + job * TASK;
  Window window = WINDOW_OF(task, place);
  int count = min(place[TRACE_COUNT], SCOUTED), candidates = 1 + (1 + TWO_DATUMS) * scouts;
  float total = 0;
  SHARE(i, count) total += window.weights[i];
  total = teamSum(total, powers) + 1e-10f;
  float floor = 0, fittest = -INFINITY;
  int winner = 1 + MEMBER * scouts;
  for (int squad = 0; TOGETHER(squad < candidates); squad += TEAM) {
    int size = min(TEAM, candidates - squad);
    SHARE(e, size) {
      Event event = candidate(&window, place[KEY], job % windows, scouts, squad + e);
      keepSurface(&window, &event, surfaces[e]);
    }
    for (int first = 0; TOGETHER(first < size); first += ROWS) {
      int own = first + ROW, traces = own < size ? count : 0;
      for (int i = COLUMN; i < traces; i += LENGTH) at[ROW][i] = addressIn(&window, surfaces[own], i);
      SYNC();
      float2 part = 0;
      for (int s = COLUMN; s < samples; s += LENGTH) {
        float sum = 0, squares = 0;
        for (int i = 0; i < traces; i++) {
          float value = window.phases[at[ROW][i] + s], weighted = window.weights[i] * value;
          sum += weighted;
          squares += weighted * value;
        }
        part += taper[s] * (float2)(sum * sum, squares);
      }
      parts[MEMBER] = part;
      SYNC();
      SHARE(row, ROWS) {
        float2 sum = 0;
        for (int s = 0; s < LENGTH; s++) sum += parts[row * LENGTH + s];
        powers[first + row] = sum.x / (total * total);
        energies[first + row] = sum.y / total;
      }
    }
    floor = squad == 0 ? window.floor + FLOOR * energies[0] : floor;
    // A member looks after each side.
    for (int e = 0; e < (MEMBER <= TWO_DATUMS ? size : 0); e++) {
      float semblance = powers[e] / (energies[e] + floor);
      if (squad + e > 0 && (squad + e > scouts) == MEMBER && semblance > fittest) {
        fittest = semblance;
        winner = squad + e;
      }
    }
  }
  SHARE(side, 1 + TWO_DATUMS) {
    Event best = candidate(&window, place[KEY], job % windows, scouts, winner);
    best.values[SEMBLANCE] = fittest;
    scouted[2 * JOB + side] = best;
  }
  if (MEMBER == 0) floors[JOB] = floor;
}
