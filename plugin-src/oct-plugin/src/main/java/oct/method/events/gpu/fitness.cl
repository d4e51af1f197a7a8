// A team scores one event in one window, and finds a Gauss-Newton step from it.

// The variables of a step's regression: how each parameter moves a trace, its delay, and 1.
#define DELAYED PARAMETERS
#define CONSTANT (PARAMETERS + 1)
#define VARIABLES (PARAMETERS + 2)

// The members that read one trace for its delay.
#define READERS 8

// What the members pass to each other. Rows have odd lengths, to lie in different banks.
typedef struct {
  // The event that is scored, with each parameter nudged and then as it is.
  Event trial;
  float surfaces[PARAMETERS + 1][COEFFICIENTS];
  int at[MOST_TRACES];
  float sums[LONGEST], total, probe[LONGEST];
  float parts[TEAM][READERS + 1];
  float variables[VARIABLES][TEAM + 1];
  float units[PARAMETERS], products[VARIABLES][VARIABLES], normal[PARAMETERS][PARAMETERS + 1];
} Desk;

// One member readies an event for its score.
INLINE void propose(const Window *window, local Desk *desk, Event event) {
  limit(window, event.values);
  desk->trial = event;
  keepSurface(window, &event, desk->surfaces[PARAMETERS]);
}

// The trial's semblance on the nearest traces, which only the first member learns. Each member finds
// some traces' times, and then neighbouring members read neighbouring samples.
INLINE float score(const Window *window, local Desk *desk, int count) {
  SHARE(i, count) desk->at[i] = addressIn(window, desk->surfaces[PARAMETERS], i);
  int width = window->samples % (2 * LENGTH) == 0 ? 2 * LENGTH : LENGTH;
  float power = 0, energy = 0, total = 0;
  for (int first = 0; TOGETHER(first < window->samples); first += width) {
    global const float *phases = window->phases + first + MEMBER % width;
    float sum = 0, squares = 0, weights = 0;
    for (int i = MEMBER / width; i < count; i += TEAM / width) {
      float value = phases[desk->at[i]], weighted = window->weights[i] * value;
      sum += weighted;
      squares += weighted * value;
      weights += window->weights[i];
    }
    desk->parts[MEMBER][0] = sum;
    desk->parts[MEMBER][1] = squares;
    desk->parts[MEMBER][2] = weights;
    SYNC();
    SHARE(s, width) {
      sum = squares = 0;
      total = 1e-10f;
      for (int member = s; member < TEAM; member += width) {
        sum += desk->parts[member][0];
        squares += desk->parts[member][1];
        total += desk->parts[member][2];
      }
      desk->sums[first + s] = sum;
      power += window->taper[first + s] * sum * sum;
      energy += window->taper[first + s] * squares;
    }
  }
  desk->parts[MEMBER][3] = power;
  desk->parts[MEMBER][4] = energy;
  if (MEMBER == 0) desk->total = total;
  SYNC();
  for (int s = 1; s < (MEMBER == 0 ? width : 0); s++) {
    power += desk->parts[s][3];
    energy += desk->parts[s][4];
  }
  return power / (total * total) / (energy / total + window->floor);
}

INLINE float slopeAt(const Window *window, local const Desk *desk, int s) {
  local const float *at = desk->sums + s;
  return s < 2 || s >= window->samples - 2
             ? 0
             : (0.75f * (at[1] - at[-1]) - 0.125f * (at[2] - at[-2])) / desk->total;
}

INLINE void nudge(const Window *window, local Desk *desk, int parameter, int parameters) {
  Event event = desk->trial;
  bool isMoved = parameter < parameters && isFree(window, parameter);
  float unit = desk->units[parameter] = isMoved ? unitOf(window, event.values, parameter) : 0;
#pragma unroll
  for (int k = 0; k < PARAMETERS; k++) event.values[k] += k == parameter ? NUDGE * unit : 0;
  keepSurface(window, &event, desk->surfaces[parameter]);
}

// A member lists the variables of the i-th trace, each times the root of its weight.
INLINE void describe(const Window *window, local Desk *desk, int i, float slopePower) {
  float root = sqrt(window->weights[i]), start = startIn(window, desk->surfaces[PARAMETERS], i);
  float projection = 0;
  for (int reader = 0; reader < READERS; reader++) projection += desk->parts[MEMBER][reader];
  for (int k = 0; k < PARAMETERS; k++) {
    desk->variables[k][MEMBER] =
        desk->units[k] > 0 ? root * (startIn(window, desk->surfaces[k], i) - start) * (1 / NUDGE) : 0;
  }
  desk->variables[DELAYED][MEMBER] =
      root * (nearestPhases(start) * (1.0f / PHASES) - start - projection / slopePower);
  desk->variables[CONSTANT][MEMBER] = root;
}

// From the last score, it leaves the normal equations of the first so many parameters, diagonal.
INLINE void regress(const Window *window, local Desk *desk, int count, int parameters) {
  int pivots = count > 0 ? PARAMETERS : 0;
  SHARE(k, pivots) nudge(window, desk, k, parameters);
  float slopePower = 0;
  SHARE(s, window->samples) {
    float slope = slopeAt(window, desk, s);
    desk->probe[s] = window->taper[s] * slope;
    slopePower += desk->probe[s] * slope;
  }
  slopePower = teamSum(slopePower, desk->variables[0]) + 1e-30f;
  // A member has each product of two variables.
  int k = MEMBER / VARIABLES, l = MEMBER % VARIABLES;
  float product = 0;
  for (int first = 0; TOGETHER(first < count); first += TEAM) {
    int run = min(TEAM, count - first);
    for (int i = MEMBER / READERS; i < run; i += TEAM / READERS) {
      float part = 0;
      for (int s = MEMBER % READERS; s < window->samples; s += READERS) {
        part += desk->probe[s] * window->phases[desk->at[first + i] + s];
      }
      desk->parts[i][MEMBER % READERS] = part;
    }
    SYNC();
    SHARE(i, run) describe(window, desk, first + i, slopePower);
    SYNC();
    for (int i = 0; i < (k < VARIABLES ? run : 0); i++) {
      product += desk->variables[k][i] * desk->variables[l][i];
    }
  }
  if (k < VARIABLES) desk->products[k][l] = product / desk->total;
  SYNC();
  bool isEntry = k < pivots && l <= DELAYED;
  if (isEntry) {
    desk->normal[k][l] = desk->products[k][l] - desk->products[k][CONSTANT] * desk->products[l][CONSTANT] +
                         (k == l ? DAMPING : 0);
  }
  for (int pivot = 0; TOGETHER(pivot < pivots); pivot++) {
    // The pivot's row and column are only read, and the column is not needed again.
    if (isEntry && k != pivot && l > pivot) {
      desk->normal[k][l] -= desk->normal[k][pivot] / desk->normal[pivot][pivot] * desk->normal[pivot][l];
    }
  }
}

INLINE float changeOf(local const Desk *desk, int parameter) {
  float change = desk->units[parameter] * desk->normal[parameter][DELAYED] / desk->normal[parameter][parameter];
  return isfinite(change) ? change : 0;
}
