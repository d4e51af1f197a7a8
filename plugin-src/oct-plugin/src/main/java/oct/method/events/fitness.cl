// How well an event fits one window. WindowFitness.java is the twin, and gives the reasons.

// The traces whose times are found before any is read. A work-item has little room for them.
#define LAP (LANES == 1 ? CHAINS : SCOUTED)

typedef struct {
  float values[EVENT];
} Event;

typedef struct {
  Layout layout;
  global const float *phases, *weights, *taper, *limits, *task;
  int first, samples, parameters;
  float maxSlope, leastSlowness, floor;
  // What the last score summed.
  float total, energy, sums[LONGEST];
} Window;

INLINE void keepFitter(Event *holder, const Event *rival) {
  if (rival->values[SEMBLANCE] > holder->values[SEMBLANCE]) *holder = *rival;
}

INLINE bool isFree(const Window *window, int parameter) {
  return parameter < window->parameters && window->task[parameter] > 0;
}

INLINE float middleSlowness(const Window *window) {
  return (window->leastSlowness + window->task[MOST_SLOWNESS]) / 2;
}

INLINE void limit(const Window *window, float *event) {
  for (int k = 0; k < PARAMETERS; k++) event[k] = isFree(window, k) || k == SLOWNESS ? event[k] : 0;
  float slope = sqrt(event[SLOPE_X] * event[SLOPE_X] + event[SLOPE_Y] * event[SLOPE_Y]);
  if (slope > window->maxSlope) {
    event[SLOPE_X] *= window->maxSlope / slope;
    event[SLOPE_Y] *= window->maxSlope / slope;
  }
  event[SLOWNESS] = min(max(event[SLOWNESS], window->leastSlowness), window->task[MOST_SLOWNESS]);
  for (int k = CROSS; k < PARAMETERS; k++) {
    event[k] = min(max(event[k], window->limits[LOW + k]), window->limits[HIGH + k]);
  }
}

INLINE void surfaceOf(const Window *window, const float *event, float *c) {
  global const float *task = window->task;
  surfaceAtDepth(event, task[TIME], task[HALF_OFFSET], task[DEPTH], task[WATER], c);
}

INLINE ints nearestPhases(floats starts) { return TO_INTS(starts * PHASES + 0.5f); }

// Where windows lie among the phases of the node's traces, from its i-th on.
INLINE ints addressesOf(const Window *window, ints fine, int i) {
  return ((i + LANE) * PHASES + (fine & (PHASES - 1))) * window->layout.stride + (fine >> 2);
}

// Holds an event within the limits, and sets its semblance on the nearest traces.
NOINLINE void score(Window *window, float *event, int count) {
  limit(window, event);
  float surface[COEFFICIENTS];
  surfaceOf(window, event, surface);
  floats c[COEFFICIENTS];
  inAllLanes(surface, c);
  Layout layout = window->layout;
  int samples = window->samples;
  float squares[LONGEST];
  ACROSS_WINDOW(s, samples) {
    STORE_PIECE((piece)0, window->sums + s);
    STORE_PIECE((piece)0, squares + s);
  }
  floats totals = 0;
  for (int first = 0; first < count; first += LAP) {
    int run = min(LAP, count - first);
    global const float *weights = window->weights + first;
    int at[LAP];
    // Two short loops overlap their steps better than one long one.
    floats times2[LAP / LANES];
    for (int i = 0; i < run; i += LANES) {
      times2[i / LANES] = timesSquaredIn(&layout, c, window->first + first + i, ROUGH);
    }
    for (int i = 0; i < run; i += LANES) {
      floats delays = LOAD(FIELD(&layout, DELAY, window->first + first + i));
      floats starts = startOf(&layout, times2[i / LANES], delays, ROUGH);
      STORE(addressesOf(window, nearestPhases(starts), first + i), at + i);
      totals += LOAD(weights + i);
    }
    ACROSS_WINDOW(s, samples) {
      global const float *phases = window->phases + s;
      piece sum[CHAINS] = {LOAD_PIECE(window->sums + s)}, square[CHAINS] = {LOAD_PIECE(squares + s)};
      for (int i = 0; i < run; i += CHAINS) {
#pragma unroll
        for (int k = 0; k < CHAINS; k++) {
          piece values = LOAD_PIECE(phases + at[i + k]);
          piece weighted = weights[i + k] * values;
          sum[k] += weighted;
          square[k] += weighted * values;
        }
      }
      STORE_PIECE(joined(sum), window->sums + s);
      STORE_PIECE(joined(square), squares + s);
    }
  }
  piece powers = 0, energies = 0;
  ACROSS_WINDOW(s, samples) {
    powers += LOAD_PIECE(window->taper + s) * LOAD_PIECE(window->sums + s) * LOAD_PIECE(window->sums + s);
    energies += LOAD_PIECE(window->taper + s) * LOAD_PIECE(squares + s);
  }
  float total = window->total = sumOf(totals) + 1e-10f;
  float power = sumOfPiece(powers) / (total * total);
  window->energy = sumOfPiece(energies) / total;
  event[SEMBLANCE] = power / (window->energy + window->floor);
}
