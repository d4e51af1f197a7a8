// Scoring one candidate on a CPU: the inner loop of the search.

// The traces whose hits are found before any is read. Keeping the two loops apart spares both
// from unpredictable branches. They fill 64 vectors at most.
#define RUN 512

#define PIECES (WINDOW / PIECE)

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
  Path path = candidate.path;
  int2 span = candidate.span;
  piece sums[CHAINS][PIECES] = {{0}};
  piece squares[CHAINS][PIECES] = {{0}};
  int inside = 0;
  int fold = 0;
  for (int first = span.lo; first < span.hi; first += RUN) {
    int windows[RUN];
    int live = locate(scan, path, first, min(RUN, span.hi - first), windows, &inside);
    fold += live;
    int done = 0;
    for (; done + CHAINS <= live; done += CHAINS) {
#pragma unroll
      for (int c = 0; c < CHAINS; c++) addWindow(scan, windows[done + c], sums[c], squares[c]);
    }
    for (; done < live; done++) addWindow(scan, windows[done], sums[0], squares[0]);
  }
  piece stacked = 0;
  piece total = 0;
#pragma unroll
  for (int k = 0; k < PIECES; k++) {
#pragma unroll
    for (int c = 1; c < CHAINS; c++) {
      sums[0][k] += sums[c][k];
      squares[0][k] += squares[c][k];
    }
    stacked += LOAD_PIECE(window + k * PIECE) * sums[0][k] * sums[0][k];
    total += LOAD_PIECE(window + k * PIECE) * squares[0][k];
  }
  return judged(candidate.genes, sumOfPiece(stacked), sumOfPiece(total), inside, fold, fairFold, slopePrice);
}

// A CPU's one member needs to pass nothing on.
typedef int Desk;

// Scores so many candidates.
INLINE void scoreAll(const Scan *scan, local Desk *desk, local const Candidate *candidates, int count,
                     global const float *window, float fairFold, float slopePrice, local Individual *scored) {
  for (int i = 0; i < count; i++) scored[i] = score(scan, candidates[i], window, fairFold, slopePrice);
}
