// Gathers at one target the stacked samples whose paths pass it: the twin of PaperSpread.java.
// The team's members share the search for them, a run of samples at a time. Each then adds to
// output samples of its own, in the same order in either shape.

// The samples of a run, which have a bit each in a ulong.
#define SEARCHED 64

// Where the paths from that sample of a stack on pass a target.
INLINE Meeting passing(global const float *at, int pathRow, global const float *link, float hx,
                       float hy) {
  return meetLanes(LOAD(at + Q_X * pathRow), LOAD(at + Q_Y * pathRow),
                   LOAD(at + ZERO_OFFSET_TIME2 * pathRow), LOAD(at + PATH_SLOWNESS * pathRow),
                   link[0] - LOAD(at + ZERO_OFFSET_X * pathRow),
                   link[1] - LOAD(at + ZERO_OFFSET_Y * pathRow), hx, hy);
}

KERNEL paperSpread(int firstJob, TRACE_ARGUMENTS, int samples, float startTime,
                   global const float *radii, global const float *halfOffsets,
                   global const int *onsets, int pathRow, global const float *paths,
                   global const float *stackFolds, global const int *firstLinks,
                   global const int *stacks, global const float *links, global float *sums,
                   global float *folds, global float *weights) {
  local float arrivals[SEARCHED];
  local float shares[SEARCHED];
  local uint masks[SEARCHED / LANES];
  if (REHEARSAL) return;
  int target = JOB;
  // With its phases known, valueAt needs no division.
  Traces traces = {values, FINE, row};
  size_t out = (size_t)target * samples;
  float hx = halfOffsets[2 * target];
  float hy = halfOffsets[2 * target + 1];
  for (int link = firstLinks[target]; link < firstLinks[target + 1]; link++) {
    int stack = stacks[link];
    float offsetMiss2 = links[LINK * link + 2];
    for (int first = 0; first < pathRow; first += SEARCHED) {
      global const float *run = paths + (size_t)stack * PATH * pathRow + first;
      int vectors = min(SEARCHED, pathRow - first) / LANES;
      // Most paths miss. Finding that out without a branch lets many be tried at once.
      SHARE(i, vectors) {
        int n = first + i * LANES;
        floats miss2 = passing(run + i * LANES, pathRow, links + LINK * link, hx, hy).miss2;
        masks[i] = bitsOf((miss2 <= LOAD(radii + n)) & (offsetMiss2 <= LOAD(radii + pathRow + n)));
      }
      SHARE(i, vectors) {
        if (masks[i] != 0) {
          int n = first + i * LANES;
          Meeting meeting = passing(run + i * LANES, pathRow, links + LINK * link, hx, hy);
          STORE(meeting.time - startTime, arrivals + i * LANES);
          STORE(LOAD(run + i * LANES + WEIGHT * pathRow) * TAPER(meeting.miss2 / LOAD(radii + n)) *
                    TAPER(offsetMiss2 / LOAD(radii + pathRow + n)),
                shares + i * LANES);
        }
      }
      SYNC();
      ulong hits = 0;
      for (int i = 0; i < vectors; i++) {
        hits |= (ulong)masks[i] << i * LANES;
      }
      for (; hits != 0; hits &= hits - 1) {
        int i = lowestBit(hits);
        float arrival = arrivals[i];
        if (!(arrival > -1 && arrival < samples)) {
          continue;
        }
        // A stacked sample arrives between two output samples. Each takes the stack's value as far
        // from the stacked sample as it is from the arrival: sharing out the one value would dull
        // the wavelet.
        int before = (int)(arrival + 1) - 1;
        for (int n = max(before, onsets[target]); n <= min(before + 1, samples - 1); n++) {
          if (n % TEAM == MEMBER) {
            float lag = n - arrival;
            float share = shares[i] * max(0.0f, 1 - fabs(lag));
            sums[out + n] += share * valueAt(traces, stack * phases * row, first + i + lag);
            folds[out + n] += share * stackFolds[stack];
            weights[out + n] += share;
          }
        }
      }
      SYNC();
    }
  }
  SHARE(n, samples) {
    if (weights[out + n] > 0) {
      sums[out + n] /= weights[out + n];
      folds[out + n] /= weights[out + n];
    }
  }
}
