// The random events that start a window's search. WindowSearch.java has the twin.

// The scouts that are scored together. All of them read one block of traces before any reads the
// next, because the first-level cache holds the windows of a block but not those of a node.
#define SQUAD 64

// Finds where each surface's windows lie in the block of traces from that one on.
INLINE void locateInBlock(const Window *window, float surfaces[][COEFFICIENTS], int size, int first,
                          int at[][LANES]) {
  const Layout *layout = &window->layout;
  int trace = window->first + first;
  floats mx = LOAD(FIELD(layout, MIDPOINT_X, trace)), my = LOAD(FIELD(layout, MIDPOINT_Y, trace));
  floats hx = LOAD(FIELD(layout, HALF_OFFSET_X, trace)), hy = LOAD(FIELD(layout, HALF_OFFSET_Y, trace));
  // Three short loops overlap their steps better than one long one.
  floats stretches[SQUAD], times2[SQUAD], c[COEFFICIENTS];
  for (int e = 0; e < size; e++) {
    inAllLanes(surfaces[e], c);
    stretches[e] = stretchOf(c, hx, hy);
  }
  for (int e = 0; e < size; e++) {
    inAllLanes(surfaces[e], c);
    times2[e] = timeSquared(c, stretches[e], mx, my, hx, hy, true, ROUGH);
    times2[e] = withDatums(times2[e], c, hx, hy, LOAD(FIELD(layout, LOWER, trace)));
  }
  floats delays = LOAD(FIELD(layout, DELAY, trace));
  for (int e = 0; e < size; e++) {
    floats starts = startOf(layout, times2[e], delays);
    STORE(addressesOf(window, nearestPhases(starts), first), at[e]);
  }
}

// Adds a block's weighted windows, and their squares, to each scout's sums.
INLINE void addBlock(global const float *phases, global const float *weights, int at[][LANES], int size,
                     piece *sums, piece *squares) {
  // A copy stays in registers.
  float weight[LANES];
#pragma unroll
  for (int i = 0; i < LANES; i++) weight[i] = weights[i];
  for (int e = 0; e < size; e++) {
    piece sum[2] = {sums[e], 0}, square[2] = {squares[e], 0};
#pragma unroll
    for (int i = 0; i < LANES; i++) {
      piece values = LOAD_PIECE(phases + at[e][i]);
      piece weighted = weight[i] * values;
      sum[i % (CHAINS / 2)] += weighted;
      square[i % (CHAINS / 2)] += weighted * values;
    }
    sums[e] = CHAINS == 2 ? sum[0] : sum[0] + sum[1];
    squares[e] = CHAINS == 2 ? square[0] : square[0] + square[1];
  }
}

// Does what score does, for each scout.
NOINLINE void scoreSquad(const Window *shared, Event *squad, int size, int count) {
  // No store can reach a copy, so the compiler need not read it again after each.
  const Window window = *shared;
  float surfaces[SQUAD][COEFFICIENTS];
  piece sums[LONGEST / PIECE][SQUAD], squares[LONGEST / PIECE][SQUAD];
  for (int e = 0; e < size; e++) {
    limit(&window, squad[e].values);
    surfaceOf(&window, squad[e].values, surfaces[e]);
    ACROSS_WINDOW(s, window.samples) sums[s / PIECE][e] = squares[s / PIECE][e] = 0;
  }
  for (int first = 0; first < count; first += LANES) {
    int at[SQUAD][LANES];
    locateInBlock(&window, surfaces, size, first, at);
    ACROSS_WINDOW(s, window.samples) {
      addBlock(window.phases + s, window.weights + first, at, size, sums[s / PIECE], squares[s / PIECE]);
    }
  }
  floats totals = 0;
  for (int i = 0; i < count; i += LANES) totals += LOAD(window.weights + i);
  float total = sumOf(totals) + 1e-10f;
  for (int e = 0; e < size; e++) {
    piece powers = 0, energies = 0;
    ACROSS_WINDOW(s, window.samples) {
      powers += LOAD_PIECE(window.taper + s) * sums[s / PIECE][e] * sums[s / PIECE][e];
      energies += LOAD_PIECE(window.taper + s) * squares[s / PIECE][e];
    }
    float power = sumOfPiece(powers) / (total * total);
    squad[e].values[SEMBLANCE] = power / (sumOfPiece(energies) / total + window.floor);
  }
}

// Finds the fittest of so many scouts on the nearest traces.
INLINE void sendScouts(const Window *window, uint key, int sample, int scouts, int count, float side,
                       Event *best) {
  *best = (Event){{0}};
  best->values[SEMBLANCE] = -INFINITY;
  for (int first = 0; first < scouts; first += SQUAD) {
    int size = min(SQUAD, scouts - first);
    Event squad[SQUAD];
    for (int e = 0; e < size; e++) {
      draw(window, key, sample, first + e, squad + e);
      squad[e].values[SIDE] = side;
    }
    scoreSquad(window, squad, size, count);
    for (int e = 0; e < size; e++) keepFitter(best, squad + e);
  }
}
