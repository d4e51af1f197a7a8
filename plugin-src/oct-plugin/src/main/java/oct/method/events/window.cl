// One window of a search, in either shape. SearchPlan.java has the layout, and WindowFitness.java,
// Polish.java and WindowSearch.java give the reasons.

#define FLOOR 0.03f
#define NUDGE 0.05f
#define DAMPING 0.01f

typedef struct {
  float values[EVENT];
} Event;

typedef struct {
  Layout layout;
  global const float *phases, *weights, *taper, *limits, *task;
  int first, samples, parameters;
  float maxSlope, leastSlowness, floor;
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
#pragma unroll
  for (int k = 0; k < PARAMETERS; k++) event[k] = isFree(window, k) || k == SLOWNESS ? event[k] : 0;
  float slope = sqrt(event[SLOPE_X] * event[SLOPE_X] + event[SLOPE_Y] * event[SLOPE_Y]);
  if (slope > window->maxSlope) {
    event[SLOPE_X] *= window->maxSlope / slope;
    event[SLOPE_Y] *= window->maxSlope / slope;
  }
  event[SLOWNESS] = min(max(event[SLOWNESS], window->leastSlowness), window->task[MOST_SLOWNESS]);
#pragma unroll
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

// What every kernel of a search is told.
#define SEARCH_ARGUMENTS                                                                      \
  LAYOUT_ARGUMENTS, global const float *phases, global const float *weights,                  \
      global const float *taper, int samples, global const float *limits, int parameters,     \
      float maxSlope, float faint, global const float *tasks, global const int *places,       \
      global const int *active, int windows, int scouts
#define WINDOW_OF(task, place)                                                                \
  {LAYOUT(samples), phases + (long)place[FIRST_TRACE] * PHASES * stride,                      \
   weights + place[FIRST_WEIGHT], taper, limits, task, place[FIRST_TRACE], samples,           \
   parameters, maxSlope, task[LEAST_SLOWNESS], 1e-30f}

// The change of a parameter that moves the times across the aperture by about a sample.
INLINE float unitOf(const Window *window, const float *event, int parameter) {
  global const float *task = window->task;
  float twice = 2 * max(task[TIME], 8.0f);
  if (parameter < SLOWNESS) return 1 / task[parameter];
  return parameter == SLOWNESS ? min(twice / task[parameter], 0.3f * task[MOST_SLOWNESS])
                               : min(twice / (event[SLOWNESS] * task[parameter]),
                                     0.3f * window->limits[HIGH + parameter]);
}

// The scout of that number.
INLINE void draw(const Window *window, uint key, int sample, int number, Event *scout) {
  global const float *task = window->task;
  uint dice = diceFor(key, sample, number);
  float slope = window->maxSlope * rollUniform(&dice);
  float x = rollSigned(&dice) + 1e-9f;
  float y = task[SLOPE_Y] > 0 ? rollSigned(&dice) : 0;
  float share = rollUniform(&dice);
  slope /= sqrt(x * x + y * y);
  *scout = (Event){{0}};
  scout->values[SLOPE_X] = slope * x;
  scout->values[SLOPE_Y] = slope * y;
  scout->values[SLOWNESS] =
      number % 2 == 1 && task[LIKELY_SLOWNESS] > 0
          ? task[LIKELY_SLOWNESS] * (0.85f + 0.3f * share)
          : window->leastSlowness + share * (task[MOST_SLOWNESS] - window->leastSlowness);
  scout->values[CURVE_XX] = scout->values[CURVE_YY] = number % 4 < 2 ? 0 : 0.8f;
}

// The event that a window held before the search, ready for its first score.
INLINE Event resumed(const Window *window, Event own) {
  if (!(own.values[SLOWNESS] > 0)) own.values[SLOWNESS] = middleSlowness(window);
  if (TWO_DATUMS && own.values[SIDE] == 0) own.values[SIDE] = -1;
  own.values[SETTLED] = 0;
  return own;
}

// Whether the window to one side has an event to offer, which it then gives with the same moveout.
INLINE bool carry(const Window *window, global const int *place, global const Event *own, int number,
                  int windows, int side, float faint, Event *carried) {
  if (number + side < 0 || number + side >= windows || place[side * PLACE + TRACE_COUNT] == 0) return false;
  if (own[side].values[SETTLED] == STALE) return false;
  global const float *task = window->task;
  *carried = own[side];
  carried->values[SLOWNESS] *= max(task[TIME], 8.0f) / max(task[side * TASK + TIME], 8.0f);
  carried->values[SETTLED] = 0;
  return carried->values[SEMBLANCE] * task[side * TASK + FOLD] > faint;
}

// An event is settled once a step has gained little.
INLINE bool isSettled(float before, float after) {
  return after - before < 0.01f * min(after, 1 - after);
}

// What a window holds after a sweep.
INLINE Event marked(Event now, global const Event *before, int sweep) {
  bool isSame = sweep > 0 && now.values[SEMBLANCE] == before->values[SEMBLANCE];
  if (isSame && now.values[SETTLED] > 0) now.values[SETTLED] = STALE;
  return now;
}

// Whether a scout that has had its rough steps lags too far behind an event to be refined.
INLINE bool isHopeless(float scout, float held) { return scout < HOPELESS / 1000.0f * held; }
