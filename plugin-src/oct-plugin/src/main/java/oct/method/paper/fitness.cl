// Scoring one candidate: the inner loop of the search.

// The traces whose hits are found before any is read. Keeping the two loops apart spares both
// from unpredictable branches. They fill 64 vectors at most. A work-item has no room to spare.
#define RUN (LANES == 1 ? 1 : 512)

// The pieces of a window, and its chains: a work-item has as many sums as it has room for.
#define PIECES (WINDOW / PIECE)
#define SUMS (LANES == 1 ? 1 : CHAINS)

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

// Lists the windows of the live traces that a path meets among so many, and counts them. It adds
// up those inside the apertures too. Short loops overlap their steps better than one long one.
INLINE int locate(const Scan *scan, Path path, int first, int count, int *windows, int *inside) {
  floats stretches[RUN / LANES], downDips[RUN / LANES], times[RUN / LANES];
  global const float *fields[RUN / LANES];
  for (int i = 0; i < count / LANES; i++) {
    global const float *at = fields[i] = fieldsOf(scan, first + i * LANES);
    stretches[i] = STRETCH(path.qx * LOAD(at + HALF_OFFSET_X) + path.qy * LOAD(at + HALF_OFFSET_Y));
  }
  // A bit for each vector that has a trace inside. Many have none.
  ulong met = 0;
  for (int i = 0; i < count / LANES; i++) {
    global const float *at = fields[i];
    floats downDip;
    floats miss2 = missOf(path.qx, path.qy, stretches[i], LOAD(at + MIDPOINT_X) - path.x,
                          LOAD(at + MIDPOINT_Y) - path.y, LOAD(at + HALF_OFFSET_X),
                          LOAD(at + HALF_OFFSET_Y), &downDip);
    ints within = isInside(scan, at, miss2);
    // No trace is live at a time that is not a number.
    downDips[i] = within ? downDip : (floats)NAN;
    *inside += popcount(bitsOf(within));
    met |= (ulong)(bitsOf(within) != 0) << i;
  }
  for (ulong left = met; left != 0; left &= left - 1) {
    int i = lowestBit(left);
    times[i] = timeOf(path.time2 * stretches[i], path.slowness, downDips[i],
                      LOAD(fields[i] + HALF_OFFSET_X), LOAD(fields[i] + HALF_OFFSET_Y));
  }
  int live = 0;
  for (ulong left = met; left != 0; left &= left - 1) {
    int i = lowestBit(left);
    live += pack(LOAD(scan->starts + first + i * LANES) + windowsAt(scan, times[i]),
                 isLive(fields[i], times[i]), windows + live);
  }
  return live;
}

INLINE void addWindow(const Scan *scan, int at, piece *sums, piece *squares) {
#pragma unroll
  for (int k = 0; k < PIECES; k++) {
    piece value = LOAD_PIECE(scan->traces.values + at + k * PIECE);
    sums[k] += value;
    squares[k] += value * value;
  }
}

INLINE Individual score(const Scan *scan, Candidate candidate, global const float *window,
                        float fairFold, float slopePrice) {
  Genes genes = candidate.genes;
  Path path = candidate.path;
  int2 span = candidate.span;
  piece sums[SUMS][PIECES] = {{0}};
  piece squares[SUMS][PIECES] = {{0}};
  int inside = 0;
  int fold = 0;
  for (int first = span.lo; first < span.hi; first += RUN) {
    int windows[RUN];
    int live = locate(scan, path, first, min(RUN, span.hi - first), windows, &inside);
    fold += live;
    int done = 0;
    for (; done + SUMS <= live; done += SUMS) {
#pragma unroll
      for (int c = 0; c < SUMS; c++) addWindow(scan, windows[done + c], sums[c], squares[c]);
    }
    for (; done < live; done++) addWindow(scan, windows[done], sums[0], squares[0]);
  }
  piece stacked = 0;
  piece total = 0;
#pragma unroll
  for (int k = 0; k < PIECES; k++) {
#pragma unroll
    for (int c = 1; c < SUMS; c++) {
      sums[0][k] += sums[c][k];
      squares[0][k] += squares[c][k];
    }
    stacked += LOAD_PIECE(window + k * PIECE) * sums[0][k] * sums[0][k];
    total += LOAD_PIECE(window + k * PIECE) * squares[0][k];
  }
  float energy = sumOfPiece(total);
  float coherence = energy > 0 ? sumOfPiece(stacked) / energy : 0;
  float fitness = fold == 0
                      ? -FLT_MAX
                      : fitnessOf(genes, coherence, inside, fold, fairFold, slopePrice);
  Individual scored = {genes, fitness, coherence / max(fold, 1), fold};
  return scored;
}
