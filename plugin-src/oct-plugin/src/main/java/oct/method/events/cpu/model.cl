// Oversampling, stacking and spreading of a batch. JavaEventKernels.java is the twin.

// The traces that are stacked between two computations of times.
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
    for (int i = 0; i < count; i++) {
      global const float *window = residual + (long)(first + i) * stride + (uint)fine[i] / FRACTIONS;
      FETCH_AHEAD(window - TAPS_BEFORE);
      FETCH_AHEAD(window - TAPS_BEFORE + LENGTH + TAPS - 2);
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
INLINE piece evaluate(global const float *terms, const float *monomials, int bits) {
  piece wavelet[2] = {0, 0};
#pragma unroll
  for (int k = 0; k < TERMS - 1; k++) {
    if (bits >> k & 1) wavelet[popcount(bits >> k) % 2] += monomials[k] * LOAD_PIECE(terms + k * LENGTH);
  }
  return wavelet[0] + wavelet[1];
}

// Finds where a window starts in each trace of a block: at which sample, and how much before it.
INLINE void locate(const Layout *layout, global const float *surface, int row, int block,
                   global int *ats, global int *fines) {
  floats c[COEFFICIENTS];
#pragma unroll
  for (int k = 0; k < COEFFICIENTS; k++) c[k] = surface[k * row];
#pragma unroll
  for (int i = 0; i < BLOCK; i += LANES) {
    floats start = startsIn(layout, c, block * BLOCK + i);
    ints at = TO_INTS(start + 0.5f);
    STORE(at, ats + i);
    STORE(TO_INTS((TO_FLOATS(at) - start + 1) * FRACTIONS + 0.5f), fines + i);
  }
}

// A wavelet's samples are picked from its register where the processor can do that, and are
// otherwise read from between zeros. Then many wavelets are evaluated before any is read, since a
// load stalls on the stores just before it.
#ifdef CAN_PICK
#define WAVELETS 1
#define SLID(by, k) pick(*wavelet, LANE + (by) + (k))
#else
#define WAVELETS 32
#define SLID(by, k) LOAD_PIECE((const float *)wavelet + (by) + (k))
#endif

// Adds a wavelet to a trace's sum, and its gated taper to the cover.
INLINE void addShifted(const piece *wavelet, uint fine, float gate, global const float *taps,
                       global const float *tapers, global float *sum, global float *cover) {
  int by = (int)(fine / FRACTIONS) - 1 - TAPS_BEFORE;
  STORE_PIECE(LOAD_PIECE(sum) + FILTERED_BY(SLID, by, taps + fine % FRACTIONS * TAPS), sum);
  STORE_PIECE(LOAD_PIECE(cover) + gate * LOAD_PIECE(tapers + fine * LENGTH), cover);
}

// Adds a piece of a trace's sum to its live samples, and clears that for the next trace.
INLINE void addPiece(int first, global const int *live, int limits, float factor, global float *sum,
                     global float *cover, global float *to) {
  for (int s = first; s < first + LENGTH; s += LANES) {
    ints at = s + LANE, isLive = 0;
    for (int run = 0; run < limits; run += 2) isLive |= at >= live[run] && at < live[run + 1];
    // Windows pile up where an event compresses time.
    floats covered = LOAD(cover + s);
    floats added = factor * LOAD(sum + s) / (covered > 1 ? covered : (floats)1);
    STORE(LOAD(to + s) + (isLive ? added : (floats)0), to + s);
    STORE((floats)0, sum + s);
    STORE((floats)0, cover + s);
  }
}

// A job is a block of traces. It has so much room in the scratch.
KERNEL eventSpread(int firstJob, LAYOUT_ARGUMENTS, global float *restrict residual,
                   global const int *firstLive, global const int *live,
                   global const float *monomials, global const float *taps,
                   global const float *tapers, global const int *blockNodes,
                   global const int *windowStarts, global const float *surfaces, int row,
                   global const float *wavelets, global const int *used, global const float *gates,
                   float factor, global float *restrict scratch, int room) {
  if (REHEARSAL) return;
  Layout layout = LAYOUT(LENGTH);
  int first = windowStarts[blockNodes[JOB]], count = windowStarts[blockNodes[JOB] + 1] - first;
  if (count == 0) return;
  global float *sum = scratch + (long)JOB * room, *cover = sum + stride;
  // Most layers have few events, so only the pieces that a window has touched are visited.
  global int *touched = (global int *)(cover + stride), *ats = touched + stride, *fines = ats + BLOCK * count;
  ACROSS_WINDOW(s, 2 * stride) STORE_PIECE((piece)0, sum + s);
  for (int at = 0; at < stride / LENGTH; at++) touched[at] = 0;
  for (int w = 0; w < count; w++) locate(&layout, surfaces + first + w, row, JOB, ats + BLOCK * w, fines + BLOCK * w);
  piece evaluated[2 * WAVELETS + 1];
  for (int n = 0; n <= WAVELETS; n++) evaluated[2 * n] = 0;
  for (int i = 0; i < BLOCK; i++) {
    int trace = JOB * BLOCK + i;
    global float *to = residual + (long)trace * stride;
    // A copy stays in registers.
    float own[TERMS - 1];
#pragma unroll
    for (int k = 0; k < TERMS - 1; k++) own[k] = monomials[trace * TERMS + k];
    for (int done = 0; done < count; done += WAVELETS) {
      int run = WAVELETS == 1 ? 1 : min(WAVELETS, count - done);
      for (int n = 0, w = done; n < run; n++, w++) {
        global const float *terms = wavelets + (first + w) * TERMS * LENGTH;
        piece wavelet = evaluate(terms, own, ON_A_LINE);
        if (used[first + w] & ~ON_A_LINE) wavelet += evaluate(terms, own, ~ON_A_LINE);
        evaluated[2 * n + 1] = wavelet;
        FETCH_AHEAD(to + ats[BLOCK * w + i]);
        FETCH_AHEAD(to + ats[BLOCK * w + i] + LENGTH);
      }
      for (int n = 0, w = done; n < run; n++, w++) {
        uint at = ats[BLOCK * w + i];
        addShifted(evaluated + 2 * n + 1, fines[BLOCK * w + i], gates[first + w], taps, tapers, sum + at, cover + at);
        touched[at / LENGTH] = touched[at / LENGTH + 1] = 1;
      }
    }
    for (int s = 0; s < stride / LENGTH; s++) {
      if (!touched[s]) continue;
      touched[s] = 0;
      addPiece(s * LENGTH, live + firstLive[trace], firstLive[trace + 1] - firstLive[trace], factor, sum, cover, to);
    }
  }
}
