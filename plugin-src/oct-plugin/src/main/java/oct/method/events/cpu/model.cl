// Oversampling, stacking and spreading of a batch. JavaEventKernels.java is the twin.

// The traces, or the windows, that are handled between two computations of times.
#define RUN 64

// A job is a block of traces.
KERNEL eventOversample(int firstJob, int stride, global const float *restrict residual,
                       global const float *restrict taps, global float *restrict phases) {
  if (REHEARSAL) return;
  for (int row = JOB * BLOCK * PHASES; row < (JOB + 1) * BLOCK * PHASES; row++) {
    global const float *from = residual + (long)(row / PHASES) * stride - TAPS_BEFORE;
    global const float *own = taps + row % PHASES * (FRACTIONS / PHASES) * TAPS;
    for (int s = 0; s < stride; s += PIECE) {
      piece samples = 0;
      if (s >= LENGTH && s < stride - LENGTH) samples = FILTERED(from + s, own);
      STORE_PIECE(samples, phases + (long)row * stride + s);
    }
  }
}

// Adds a run of weighted windows to the sums of the monomials that have a bit. Their pieces must fit
// the registers.
INLINE void addMonomials(const piece *weighted, global const float *monomials, int count, int bits,
                         piece *sums) {
  piece sum[TERMS - 1];
#pragma unroll
  for (int k = 0; k < TERMS - 1; k++) sum[k] = sums[k];
  for (int i = 0; i < count; i++) {
#pragma unroll
    for (int k = 0; k < TERMS - 1; k++) {
      if (bits >> k & 1) sum[k] += monomials[i * TERMS + k] * weighted[i];
    }
  }
#pragma unroll
  for (int k = 0; k < TERMS - 1; k++) {
    if (bits >> k & 1) sums[k] = sum[k];
  }
}

// A job is a window. It may leave out the sums of the monomials that it does not use.
KERNEL eventStack(int firstJob, LAYOUT_ARGUMENTS, global const float *restrict residual,
                  global const float *restrict weights, global const float *restrict monomials,
                  global const float *restrict taps, global const int *starts,
                  global const int *nodes, global const int *zones, global const int *used,
                  global const float *surfaces, int row, global float *restrict sums) {
  if (REHEARSAL) return;
  Layout layout = LAYOUT(LENGTH);
  floats c[COEFFICIENTS];
  for (int k = 0; k < COEFFICIENTS; k++) c[k] = surfaces[k * row + JOB];
  piece sum[TERMS];
  for (int k = 0; k < TERMS; k++) sum[k] = 0;
  global const float *own = weights + zones[JOB] * traces;
  int end = starts[nodes[JOB] + 1];
  for (int first = starts[nodes[JOB]]; first < end; first += RUN) {
    int count = min(RUN, end - first);
    int fine[RUN];
    for (int i = 0; i < count; i += LANES) {
      STORE(TO_INTS(startsIn(&layout, c, first + i) * FRACTIONS + 0.5f), fine + i);
    }
    piece weighted[RUN], squares = 0;
    for (int i = 0; i < count; i++) {
      uint at = fine[i];
      piece window = FILTERED(residual + (long)(first + i) * stride + at / FRACTIONS - TAPS_BEFORE,
                              taps + at % FRACTIONS * TAPS);
      weighted[i] = own[first + i] * window;
      squares += weighted[i] * window;
    }
    sum[TERMS - 1] += squares;
    addMonomials(weighted, monomials + first * TERMS, count, ON_A_LINE, sum);
    if (used[JOB] & ~ON_A_LINE) {
      addMonomials(weighted, monomials + first * TERMS, count, ~ON_A_LINE & 0x3ff, sum);
      addMonomials(weighted, monomials + first * TERMS, count, ~ON_A_LINE & ~0x3ff, sum);
    }
  }
  for (int k = 0; k < TERMS; k++) STORE_PIECE(sum[k], sums + (JOB * TERMS + k) * LENGTH);
}

// The part of a window's wavelet at a trace that comes from the monomials that have a bit.
INLINE piece evaluate(global const float *terms, global const float *monomials, int bits) {
  piece wavelet[2] = {0, 0};
#pragma unroll
  for (int k = 0; k < TERMS - 1; k++) {
    if (bits >> k & 1) wavelet[popcount(bits >> k) % 2] += monomials[k] * LOAD_PIECE(terms + k * LENGTH);
  }
  return wavelet[0] + wavelet[1];
}

// Adds a block of windows to one trace's sum, and their gated tapers to its cover.
INLINE void addWindows(const Layout *layout, int trace, int first, int count,
                       global const float *surfaces, int row, global const float *wavelets,
                       global const int *used, global const float *gates, global const float *monomials,
                       global const float *taps, global const float *tapers, float *evaluated,
                       global float *sum, global float *cover) {
  int ats[BLOCK], fines[BLOCK];
  for (int w = 0; w < count; w += LANES) {
    floats c[COEFFICIENTS];
#pragma unroll
    for (int k = 0; k < COEFFICIENTS; k++) c[k] = LOAD(surfaces + k * row + first + w);
    floats hx = *FIELD(layout, HALF_OFFSET_X, trace), hy = *FIELD(layout, HALF_OFFSET_Y, trace);
    floats time2 = timeSquared(c, stretchOf(c, hx, hy, EXACT), *FIELD(layout, MIDPOINT_X, trace),
                               *FIELD(layout, MIDPOINT_Y, trace), hx, hy, false, EXACT);
    time2 = withDatums(time2, c, hx, hy, *FIELD(layout, LOWER, trace));
    floats start = startOf(layout, time2, *FIELD(layout, DELAY, trace), EXACT);
    ints at = TO_INTS(start + 0.5f);
    STORE(at, ats + w);
    STORE(TO_INTS((TO_FLOATS(at) - start + 1) * FRACTIONS + 0.5f), fines + w);
  }
  for (int w = 0; w < count; w++) {
    global const float *terms = wavelets + (first + w) * TERMS * LENGTH;
    piece wavelet = evaluate(terms, monomials + trace * TERMS, ON_A_LINE);
    if (used[first + w] & ~ON_A_LINE) wavelet += evaluate(terms, monomials + trace * TERMS, ~ON_A_LINE);
    STORE_PIECE(wavelet, evaluated + (2 * w + 1) * LENGTH);
  }
  for (int w = 0; w < count; w++) {
    uint fine = fines[w];
    float *from = evaluated + ((2 * w + 1) * LENGTH - 1 + fine / FRACTIONS - TAPS_BEFORE);
    ACROSS_WINDOW(s, LENGTH) {
      int at = ats[w] + s;
      STORE_PIECE(LOAD_PIECE(sum + at) + FILTERED(from + s, taps + fine % FRACTIONS * TAPS), sum + at);
      STORE_PIECE(LOAD_PIECE(cover + at) + gates[first + w] * LOAD_PIECE(tapers + fine * LENGTH + s), cover + at);
    }
  }
}

// A job is a block of traces. It has two traces' worth of scratch.
KERNEL eventSpread(int firstJob, LAYOUT_ARGUMENTS, global float *restrict residual,
                   global const int *firstLive, global const int *live,
                   global const float *monomials, global const float *taps,
                   global const float *tapers, global const int *blockNodes,
                   global const int *windowStarts, global const float *surfaces, int row,
                   global const float *wavelets, global const int *used, global const float *gates,
                   float factor,
                   global float *restrict scratch) {
  if (REHEARSAL) return;
  Layout layout = LAYOUT(LENGTH);
  int first = windowStarts[blockNodes[JOB]];
  int end = windowStarts[blockNodes[JOB] + 1];
  if (first == end) return;
  global float *sum = scratch + (long)JOB * 2 * stride;
  global float *cover = sum + stride;
  // Each wavelet lies between zeros, so that it can be shifted.
  float evaluated[(2 * BLOCK + 1) * LENGTH];
  ACROSS_WINDOW(s, (2 * BLOCK + 1) * LENGTH) STORE_PIECE((piece)0, evaluated + s);
  for (int i = 0; i < BLOCK; i++) {
    int trace = JOB * BLOCK + i;
    ACROSS_WINDOW(s, 2 * stride) STORE_PIECE((piece)0, sum + s);
    for (int w = first; w < end; w += BLOCK) {
      addWindows(&layout, trace, w, min(BLOCK, end - w), surfaces, row, wavelets, used, gates, monomials,
                 taps, tapers, evaluated, sum, cover);
    }
    global float *to = residual + (long)trace * stride;
    for (int run = firstLive[trace]; run < firstLive[trace + 1]; run += 2) {
      int from = live[run], until = live[run + 1];
      for (int s = from - from % LANES; s < until; s += LANES) {
        ints at = s + LANE;
        // Windows pile up where an event compresses time.
        floats covered = LOAD(cover + s);
        floats added = factor * LOAD(sum + s) / (covered > 1 ? covered : (floats)1);
        STORE(LOAD(to + s) + (at >= from && at < until ? added : (floats)0), to + s);
      }
    }
  }
}
