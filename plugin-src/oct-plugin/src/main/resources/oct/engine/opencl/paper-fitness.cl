// Scoring one candidate: the inner loop of the search.

// The traces whose hits are found before any is read. Keeping the two loops apart spares both
// from unpredictable branches. A work-item has no room to spare, and no need.
#define RUN (LANES == 1 ? 1 : 512)

#define CHAINS (LANES == 1 ? 1 : 4)

typedef struct {
  float slopeX, slopeY, slowness;
} Genes;

typedef struct {
  Genes genes;
  float fitness, semblance;
  int fold;
} Individual;

// Genes that are ready to be scored. A processor overlaps the preparing of a whole generation.
typedef struct {
  Genes genes;
  Path path;
  int2 span;
} Candidate;

// Where the windows about those times begin, from the start of a trace.
INLINE ints windowsAt(const Scan *scan, floats time) {
  float phases = scan->traces.phases;
  // Adding and taking away this much rounds to a whole number.
  const float rounder = 0x1.8p23f;
  floats point = FINE * (time - scan->startTime) + rounder - rounder;
  floats column = point * (1 / phases) + (0.5f / phases - 0.5f) + rounder - rounder;
  return TO_INTS((point - column * phases) * scan->traces.row + column);
}

// Only what traces share counts, so one alone scores 0. Those that a candidate sheds, off the
// record, into a mute or below a fair fold, count as silent, and a shortfall costs more than a few
// traces can share by chance. A steep slope has a price in what is left unexplained, which a real
// event easily pays and noise does not.
INLINE float fitnessOf(Genes genes, float coherence, float inside, int fold, float fairFold,
                       float slopePrice) {
  float each = 1 / (max(inside, fairFold) + 0.5f);
  float shortfall = max(0.0f, fairFold - fold) / max(1.0f, fairFold);
  float shared = (coherence - 1 - shortfall) * each;
  float steepness2 = genes.slopeX * genes.slopeX + genes.slopeY * genes.slopeY;
  return shared - slopePrice * steepness2 * (1 - shared) * each;
}

INLINE Candidate prepare(const Scan *scan, float t0, Genes genes) {
  Path path = pathThrough(t0, scan->hx, scan->hy, genes.slopeX, genes.slopeY, genes.slowness);
  return (Candidate){genes, path, spanFor(scan, path)};
}

INLINE void addWindow(const Scan *scan, int at, floats *sums, floats *squares) {
#pragma unroll
  for (int k = 0; k < WINDOW / LANES; k++) {
    floats value = LOAD(scan->traces.values + at + k * LANES);
    sums[k] += value;
    squares[k] += value * value;
  }
}

INLINE Individual score(const Scan *scan, Candidate candidate, global const float *window,
                        float fairFold, float slopePrice) {
  Genes genes = candidate.genes;
  Path path = candidate.path;
  int2 span = candidate.span;
  floats sums[CHAINS][WINDOW / LANES] = {{0}};
  floats squares[CHAINS][WINDOW / LANES] = {{0}};
  floats inside = 0;
  int fold = 0;
  for (int first = span.lo; first < span.hi; first += RUN) {
    int count = min(RUN, span.hi - first);
    int windows[RUN];
    int live = 0;
    for (int i = 0; i < count; i += LANES) {
      Hits hits = hitsAt(scan, path, first + i);
      inside += hits.inside ? (floats)1 : (floats)0;
      floats time = hits.live ? hits.time : (floats)scan->startTime;
      live += pack(LOAD(scan->starts + first + i) + windowsAt(scan, time), hits.live, windows + live);
    }
    fold += live;
    int done = 0;
    // Several chains, so that one addition need not wait for the last.
    for (; done + CHAINS <= live; done += CHAINS) {
#pragma unroll
      for (int c = 0; c < CHAINS; c++) addWindow(scan, windows[done + c], sums[c], squares[c]);
    }
    for (; done < live; done++) addWindow(scan, windows[done], sums[0], squares[0]);
  }
  floats stacked = 0;
  floats total = 0;
#pragma unroll
  for (int k = 0; k < WINDOW / LANES; k++) {
#pragma unroll
    for (int c = 1; c < CHAINS; c++) {
      sums[0][k] += sums[c][k];
      squares[0][k] += squares[c][k];
    }
    stacked += LOAD(window + k * LANES) * sums[0][k] * sums[0][k];
    total += LOAD(window + k * LANES) * squares[0][k];
  }
  float energy = sumOf(total);
  float coherence = energy > 0 ? sumOf(stacked) / energy : 0;
  float fitness = fold == 0
                      ? -FLT_MAX
                      : fitnessOf(genes, coherence, sumOf(inside), fold, fairFold, slopePrice);
  Individual scored = {genes, fitness, coherence / max(fold, 1), fold};
  return scored;
}
