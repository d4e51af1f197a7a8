// The candidates of the search, and their fitness.

typedef struct {
  float slopeX, slopeY, slowness;
} Genes;

typedef struct {
  Genes genes;
  float fitness, semblance;
  int fold;
} Individual;

// Genes that are ready to be scored.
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

// The individual whose windows, of so many live traces, have that energy in their sum and in all.
INLINE Individual judged(Genes genes, float stacked, float energy, int inside, int fold, float fairFold,
                         float slopePrice) {
  float coherence = energy > 0 ? stacked / energy : 0;
  float fitness = fold == 0 ? -FLT_MAX : fitnessOf(genes, coherence, inside, fold, fairFold, slopePrice);
  Individual scored = {genes, fitness, coherence / max(fold, 1), fold};
  return scored;
}
