// A Gauss-Newton step of an event. Polish.java is the twin, and gives the reasons.

// Sets the probe that measures a trace's delay against the last stack, and gives its power.
INLINE float makeProbe(const Window *window, const Score *last, float *probe) {
  const float *sums = last->sums;
  float power = 1e-30f;
  for (int s = 0; s < window->samples; s++) {
    float slope = 0;
    if (s >= 2 && s < window->samples - 2) {
      slope = (0.75f * (sums[s + 1] - sums[s - 1]) - 0.125f * (sums[s + 2] - sums[s - 2])) / last->total;
    }
    probe[s] = window->taper[s] * slope;
    power += probe[s] * slope;
  }
  return power;
}

// The delays of a run of traces, whose windows start there.
INLINE void measureDelays(const Window *window, const float *probe, float slopePower, int first, int run,
                          const floats *starts, floats *delays) {
  int at[LAP];
  float projections[LAP];
  for (int i = 0; i < run; i += LANES) {
    STORE(addressesOf(window, nearestPhases(starts[i / LANES]), first + i), at + i);
  }
  for (int i = 0; i < run; i += 4) {
    piece sum[4] = {0, 0, 0, 0};
    ACROSS_WINDOW(s, window->samples) {
#pragma unroll
      for (int k = 0; k < 4; k++) sum[k] += LOAD_PIECE(probe + s) * LOAD_PIECE(window->phases + at[i + k] + s);
    }
    vstore4(sumsOfPieces(sum[0], sum[1], sum[2], sum[3]), 0, projections + i);
  }
  for (int i = 0; i < run; i += LANES) {
    floats rounded = TO_FLOATS(nearestPhases(starts[i / LANES])) * (1.0f / PHASES);
    delays[i / LANES] = rounded - starts[i / LANES] - LOAD(projections + i) * (1 / slopePower);
  }
}

INLINE void findStarts(const Window *window, const float *surface, int first, int run, floats *starts) {
  Layout layout = window->layout;
  floats c[COEFFICIENTS];
  inAllLanes(surface, c);
  for (int i = 0; i < run; i += LANES) {
    starts[i / LANES] = timesSquaredIn(&layout, c, window->first + first + i, EXACT);
  }
  for (int i = 0; i < run; i += LANES) {
    floats delays = LOAD(FIELD(&layout, DELAY, window->first + first + i));
    starts[i / LANES] = startOf(&layout, starts[i / LANES], delays);
  }
}

// The weighted sums of how so many nudged surfaces move the traces, and of their delays against the
// surface that follows those: alone in means, and two by two in the lower triangle of products.
INLINE void regress(const Window *window, const Score *last, float surfaces[][COEFFICIENTS], int moved,
                    floats *means, floats products[][PARAMETERS + 1]) {
  float probe[LONGEST];
  float slopePower = makeProbe(window, last, probe);
  for (int k = 0; k <= moved; k++) {
    means[k] = 0;
    for (int l = 0; l <= k; l++) products[k][l] = 0;
  }
  for (int first = 0; first < last->count; first += LAP) {
    int run = min(LAP, last->count - first);
    floats starts[LAP / LANES], weighted[LAP / LANES], moves[PARAMETERS + 1][LAP / LANES];
    findStarts(window, surfaces[moved], first, run, starts);
    measureDelays(window, probe, slopePower, first, run, starts, moves[moved]);
    for (int k = 0; k <= moved; k++) {
      if (k < moved) findStarts(window, surfaces[k], first, run, moves[k]);
      for (int i = 0; i < run / LANES; i++) {
        if (k < moved) moves[k][i] = (moves[k][i] - starts[i]) * (1 / NUDGE);
        weighted[i] = LOAD(window->weights + first + LANES * i) * moves[k][i];
        means[k] += weighted[i];
      }
      for (int l = 0; l <= k; l++) {
        floats even = products[k][l], odd = 0;
        for (int i = 0; i + 1 < run / LANES; i += 2) {
          even += weighted[i] * moves[l][i];
          odd += weighted[i + 1] * moves[l][i + 1];
        }
        if (run / LANES % 2 == 1) even += weighted[run / LANES - 1] * moves[l][run / LANES - 1];
        products[k][l] = even + odd;
      }
    }
  }
}

// The step of the first so many parameters, from the event that was last scored.
NOINLINE void findChange(const Window *window, const Score *last, int parameters, float *change) {
  float units[PARAMETERS], surfaces[PARAMETERS + 1][COEFFICIENTS];
  int numbers[PARAMETERS], moved = 0;
  for (int k = 0; k < PARAMETERS; k++) {
    change[k] = 0;
    if (k < parameters && isFree(window, k)) {
      Event nudged = last->event;
      units[moved] = unitOf(window, nudged.values, k);
      nudged.values[k] += NUDGE * units[moved];
      surfaceOf(window, nudged.values, surfaces[moved]);
      numbers[moved++] = k;
    }
  }
  surfaceOf(window, last->event.values, surfaces[moved]);
  floats means[PARAMETERS + 1], products[PARAMETERS + 1][PARAMETERS + 1];
  regress(window, last, surfaces, moved, means, products);
  float normal[PARAMETERS][PARAMETERS + 1], mean[PARAMETERS + 1];
  for (int k = 0; k <= moved; k++) mean[k] = sumOf(means[k]) / last->total;
  for (int k = 0; k < moved; k++) {
    for (int l = k; l <= moved; l++) {
      normal[k][l] = sumOf(products[l][k]) / last->total - mean[k] * mean[l];
      if (l < moved) normal[l][k] = normal[k][l];
    }
    normal[k][k] += DAMPING;
  }
  for (int k = 0; k < moved; k++) {
    for (int row = 0; row < moved; row++) {
      float factor = row == k ? 0 : normal[row][k] / normal[k][k];
      for (int l = k; l <= moved; l++) normal[row][l] -= factor * normal[k][l];
    }
  }
  for (int k = 0; k < moved; k++) {
    float step = units[k] * normal[k][moved] / normal[k][k];
    change[numbers[k]] = isfinite(step) ? step : 0;
  }
}

// Improves the first so many parameters of an event if it can, on the nearest traces. It leaves the
// event's own score as the last.
NOINLINE void polish(const Window *window, Event *event, int count, int parameters, Score *last) {
  float change[PARAMETERS];
  score(window, event, count, last);
  findChange(window, last, parameters, change);
  Event start = *event;
  Score tried;
  tried.count = 0;
  float size = 1;
  for (int attempt = 0; attempt < 3; attempt++) {
    Event trial = start;
    for (int k = 0; k < PARAMETERS; k++) trial.values[k] += size * change[k];
    score(window, &trial, count, &tried);
    bool better = trial.values[SEMBLANCE] > event->values[SEMBLANCE];
    bool climbing = better && size >= 1 && trial.values[SEMBLANCE] > 1.03f * event->values[SEMBLANCE];
    if (better) {
      *event = trial;
      *last = tried;
    }
    if (!climbing && (better || attempt > 0)) break;
    size = climbing ? 2 * size : 0.4f;
  }
}
