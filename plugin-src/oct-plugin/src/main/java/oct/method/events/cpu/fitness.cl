// How well an event fits one window. WindowFitness.java is the twin, and gives the reasons.

// The traces whose times are found before any is read.
#define LAP SCOUTED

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
