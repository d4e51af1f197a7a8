// Scoring one candidate: the inner loop of the search.

// The traces whose hits are found before any is read. Keeping the two loops apart spares the first
// from the second's unpredictable branch. A work-item has no room to spare, and no need.
#define RUN (LANES == 1 ? 1 : 512)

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

// Only what traces share counts, so one alone scores 0. Those that a candidate sheds, off the
// record, into a mute or below a fair fold, count as silent. A steep slope has a price in what is
// left unexplained, which a real event easily pays and noise does not.
INLINE float fitnessOf(Genes genes, float coherence, float traces, float slopePrice) {
  float each = 1 / (traces + 0.5f);
  float shared = (coherence - 1) * each;
  float steepness2 = genes.slopeX * genes.slopeX + genes.slopeY * genes.slopeY;
  return shared - slopePrice * steepness2 * (1 - shared) * each;
}

INLINE Individual score(const Scan *scan, float t0, Genes genes, global const float *window,
                        float fairFold, float slopePrice) {
  Path path = pathThrough(t0, scan->hx, scan->hy, genes.slopeX, genes.slopeY, genes.slowness);
  int2 span = spanFor(scan, path);
  floats sums[WINDOW / LANES] = {0};
  floats squares[WINDOW / LANES] = {0};
  floats inside = 0;
  int fold = 0;
  for (int first = span.lo; first < span.hi; first += RUN) {
    int count = min(RUN, span.hi - first);
    ints windows[RUN / LANES];
    ulong masks[(RUN + 63) / 64];
    ulong mask = 0;
    for (int i = 0; i < count; i += LANES) {
      Hits hits = hitsAt(scan, path, first + i);
      inside += hits.inside ? (floats)1 : (floats)0;
      mask = (i % 64 == 0 ? 0 : mask) | (ulong)bitsOf(hits.live) << i % 64;
      masks[i / 64] = mask;
      floats time = hits.live ? hits.time : (floats)scan->startTime;
      windows[i / LANES] = LOAD(scan->starts + first + i) + windowsAt(scan, time);
    }
    for (int i = 0; i < count; i += 64) {
      fold += popcount(masks[i / 64]);
      for (ulong live = masks[i / 64]; live != 0; live &= live - 1) {
        global const float *from = scan->traces.values + ((int *)windows)[i + lowestBit(live)];
#pragma unroll
        for (int k = 0; k < WINDOW / LANES; k++) {
          floats value = LOAD(from + k * LANES);
          sums[k] += value;
          squares[k] += value * value;
        }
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
  float fitness = fold == 0 ? -FLT_MAX :
      fitnessOf(genes, coherence, max(sumOf(inside), fairFold), slopePrice);
  Individual scored = {genes, fitness, coherence / max(fold, 1), fold};
  return scored;
}
