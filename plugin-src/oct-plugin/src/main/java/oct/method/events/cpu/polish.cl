// A Gauss-Newton step of an event. Polish.java is the twin, and gives the reasons.

// Sets the probe that measures a trace's delay against the last stack, and gives its power.
INLINE float makeProbe(const Window *window, float *probe) {
  const float *sums = window->sums;
  float power = 1e-30f;
  for (int s = 0; s < window->samples; s++) {
    float slope = 0;
    if (s >= 2 && s < window->samples - 2) {
      slope = (0.75f * (sums[s + 1] - sums[s - 1]) - 0.125f * (sums[s + 2] - sums[s - 2])) / window->total;
    }
    probe[s] = window->taper[s] * slope;
    power += probe[s] * slope;
  }
  return power;
}

// The weighted sums of each parameter's moves and of the delays, which come last: alone in means,
// and two by two in the lower triangle of products.
INLINE void regress(const Window *window, const float *event, const float *units, int count,
                    const float *probe, float slopePower, floats *means,
                    floats products[][PARAMETERS + 1]) {
  Layout layout = window->layout;
  floats c[PARAMETERS + 1][COEFFICIENTS];
  for (int k = 0; k <= PARAMETERS; k++) {
    float nudged[SIDE + 1], surface[COEFFICIENTS];
    for (int l = 0; l < PARAMETERS; l++) nudged[l] = event[l] + (l == k ? NUDGE * units[l] : 0);
    nudged[SIDE] = event[SIDE];
    surfaceOf(window, nudged, surface);
    inAllLanes(surface, c[k]);
    means[k] = 0;
    for (int l = 0; l <= k; l++) products[k][l] = 0;
  }
  for (int i = 0; i < count; i += LANES) {
    floats starts = startsIn(&layout, c[PARAMETERS], window->first + i);
    ints fine = nearestPhases(starts);
    int at[LANES];
    float projections[LANES];
    STORE(addressesOf(window, fine, i), at);
    for (int lane = 0; lane < LANES; lane++) {
      piece sum = 0;
      ACROSS_WINDOW(s, window->samples) sum += LOAD_PIECE(probe + s) * LOAD_PIECE(window->phases + at[lane] + s);
      projections[lane] = sumOfPiece(sum);
    }
    floats moves[PARAMETERS + 1];
    for (int k = 0; k < PARAMETERS; k++) {
      moves[k] = 0;
      if (units[k] > 0) {
        moves[k] = (startsIn(&layout, c[k], window->first + i) - starts) * (1 / NUDGE);
      }
    }
    moves[PARAMETERS] = TO_FLOATS(fine) * (1.0f / PHASES) - starts - LOAD(projections) * (1 / slopePower);
#pragma unroll
    for (int k = 0; k <= PARAMETERS; k++) {
      floats weighted = LOAD(window->weights + i) * moves[k];
      means[k] += weighted;
#pragma unroll
      for (int l = 0; l <= k; l++) products[k][l] += weighted * moves[l];
    }
  }
}

// The step, from the last score of the event.
NOINLINE void findChange(const Window *window, const float *event, int count, int parameters,
                         float *change) {
  float probe[LONGEST], units[PARAMETERS], normal[PARAMETERS][PARAMETERS + 1], mean[PARAMETERS + 1];
  floats means[PARAMETERS + 1], products[PARAMETERS + 1][PARAMETERS + 1];
  float slopePower = makeProbe(window, probe);
  for (int k = 0; k < PARAMETERS; k++) {
    units[k] = k < parameters && isFree(window, k) ? unitOf(window, event, k) : 0;
  }
  regress(window, event, units, count, probe, slopePower, means, products);
  for (int k = 0; k <= PARAMETERS; k++) mean[k] = sumOf(means[k]) / window->total;
  for (int k = 0; k < PARAMETERS; k++) {
    for (int l = k; l <= PARAMETERS; l++) {
      normal[k][l] = sumOf(products[l][k]) / window->total - mean[k] * mean[l];
      if (l < PARAMETERS) normal[l][k] = normal[k][l];
    }
    normal[k][k] += DAMPING;
  }
  for (int k = 0; k < PARAMETERS; k++) {
    for (int row = 0; row < PARAMETERS; row++) {
      float factor = row == k ? 0 : normal[row][k] / normal[k][k];
      for (int l = k; l <= PARAMETERS; l++) normal[row][l] -= factor * normal[k][l];
    }
  }
  for (int k = 0; k < PARAMETERS; k++) {
    change[k] = units[k] * normal[k][PARAMETERS] / normal[k][k];
    if (!isfinite(change[k])) change[k] = 0;
  }
}

// Improves the first so many parameters of an event if it can, on the nearest traces.
NOINLINE void polish(Window *window, Event *event, int count, int parameters) {
  float change[PARAMETERS];
  score(window, event->values, count);
  findChange(window, event->values, count, parameters, change);
  Event start = *event;
  float size = 1;
  for (int attempt = 0; attempt < 3; attempt++) {
    Event trial = start;
    for (int k = 0; k < PARAMETERS; k++) trial.values[k] += size * change[k];
    score(window, trial.values, count);
    bool better = trial.values[SEMBLANCE] > event->values[SEMBLANCE];
    bool climbing = better && size >= 1 && trial.values[SEMBLANCE] > 1.03f * event->values[SEMBLANCE];
    if (better) *event = trial;
    if (!climbing && (better || attempt > 0)) break;
    size = climbing ? 2 * size : 0.4f;
  }
}
