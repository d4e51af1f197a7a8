// How well an event fits one window. WindowFitness.java is the twin, and gives the reasons.

// The traces whose times are found before any is read.
#define LAP SCOUTED

// What a score summed, so that a step from that event need not read the traces again.
typedef struct {
  Event event;
  int count;
  float total, energy, sums[LONGEST];
} Score;

// Adds one or two pieces of some weighted windows to their sums, and their squares to theirs.
INLINE void addPieces(global const float *phases, const int *at, global const float *weights, int run,
                      int pieces, float *sums, float *squares) {
  piece sum[2] = {0, 0}, square[2] = {0, 0};
  for (int i = 0; i < run; i += 2 / pieces) {
#pragma unroll
    for (int k = 0; k < 2; k++) {
      piece values = LOAD_PIECE(phases + at[i + k / pieces] + k % pieces * PIECE);
      piece weighted = weights[i + k / pieces] * values;
      sum[k] += weighted;
      square[k] += weighted * values;
    }
  }
#pragma unroll
  for (int k = 0; k < 2; k++) {
    int s = k % pieces * PIECE;
    STORE_PIECE(LOAD_PIECE(sums + s) + sum[k], sums + s);
    STORE_PIECE(LOAD_PIECE(squares + s) + square[k], squares + s);
  }
}

INLINE bool isOf(const Score *last, const float *event, int count) {
  bool isSame = last->count == count;
  for (int k = 0; k <= SIDE; k++) isSame &= last->event.values[k] == event[k];
  return isSame;
}

// Holds an event within the limits, and sets its semblance on the nearest traces.
NOINLINE void score(const Window *window, Event *event, int count, Score *last) {
  if (isOf(last, event->values, count)) {
    event->values[SEMBLANCE] = last->event.values[SEMBLANCE];
    return;
  }
  limit(window, event->values);
  float surface[COEFFICIENTS];
  surfaceOf(window, event->values, surface);
  floats c[COEFFICIENTS];
  inAllLanes(surface, c);
  Layout layout = window->layout;
  int samples = window->samples;
  float squares[LONGEST];
  ACROSS_WINDOW(s, samples) {
    STORE_PIECE((piece)0, last->sums + s);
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
      floats starts = startOf(&layout, times2[i / LANES], delays);
      STORE(addressesOf(window, nearestPhases(starts), first + i), at + i);
      totals += LOAD(weights + i);
    }
    int s = 0;
    for (; s + PIECE < samples; s += 2 * PIECE) {
      addPieces(window->phases + s, at, weights, run, 2, last->sums + s, squares + s);
    }
    if (s < samples) addPieces(window->phases + s, at, weights, run, 1, last->sums + s, squares + s);
  }
  piece powers = 0, energies = 0;
  ACROSS_WINDOW(s, samples) {
    powers += LOAD_PIECE(window->taper + s) * LOAD_PIECE(last->sums + s) * LOAD_PIECE(last->sums + s);
    energies += LOAD_PIECE(window->taper + s) * LOAD_PIECE(squares + s);
  }
  float total = last->total = sumOf(totals) + 1e-10f;
  last->energy = sumOfPiece(energies) / total;
  event->values[SEMBLANCE] = sumOfPiece(powers) / (total * total) / (last->energy + window->floor);
  last->event = *event;
  last->count = count;
}
