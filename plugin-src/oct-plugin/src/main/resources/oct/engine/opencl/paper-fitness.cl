// Scoring one candidate: the inner loop of the search.

// The traces whose hits are found before any is read: as many as a mask has bits, or just one.
#define RUN (LANES == 1 ? 1 : 64)

typedef struct {
  float slopeX, slopeY, slowness;
} Genes;

typedef struct {
  Genes genes;
  float fitness, semblance;
  int fold;
} Individual;

// Where the windows about those times begin, from the start of a trace.
INLINE ints windowsAt(const Scan *scan, floats time) {
  int phases = scan->traces.phases;
  floats point = FINE * (time - scan->startTime) + 0.5f;
  ints column = TO_INTS(point * (1.0f / phases));
  // Rounding may leave the column one out, next to a multiple of the phases.
  ints phase = clamp(TO_INTS(point) - column * phases, 0, phases - 1);
  return phase * scan->traces.row + column;
}

INLINE Individual score(const Scan *scan, float t0, Genes genes, global const float *window,
                        float fairFold) {
  Path path = pathThrough(t0, scan->hx, scan->hy, genes.slopeX, genes.slopeY, genes.slowness);
  int count = tracesFor(scan, path);
  floats sums[WINDOW / LANES] = {0};
  floats squares[WINDOW / LANES] = {0};
  floats inside = 0;
  int fold = 0;
  for (int first = 0; first < count; first += RUN) {
    int windows[RUN];
    ulong live = 0;
    for (int i = 0; i < RUN && first + i < count; i += LANES) {
      Hits hits = hitsAt(scan, path, first + i);
      inside += hits.inside ? (floats)1 : (floats)0;
      live |= (ulong)bitsOf(hits.live) << i;
      floats time = hits.live ? hits.time : (floats)scan->startTime;
      STORE(LOAD(scan->starts + first + i) + windowsAt(scan, time), windows + i);
    }
    fold += popcount(live);
    for (; live != 0; live &= live - 1) {
      global const float *from = scan->traces.values + windows[lowestBit(live)];
#pragma unroll
      for (int k = 0; k < WINDOW / LANES; k++) {
        floats value = LOAD(from + k * LANES);
        sums[k] += value;
        squares[k] += value * value;
      }
    }
  }
  floats stacked = 0;
  floats total = 0;
#pragma unroll
  for (int k = 0; k < WINDOW / LANES; k++) {
    stacked += LOAD(window + k * LANES) * sums[k] * sums[k];
    total += LOAD(window + k * LANES) * squares[k];
  }
  float energy = sumOf(total);
  float coherence = energy > 0 ? sumOf(stacked) / energy : 0;
  // Only what traces share counts, so one alone scores 0. Those that a candidate sheds, off the
  // record, into a mute or below a fair fold, count as silent.
  float fitness = fold == 0 ? -1 : (coherence - 1) / (max(sumOf(inside), fairFold) + 1);
  Individual scored = {genes, fitness, coherence / max(fold, 1), fold};
  return scored;
}
