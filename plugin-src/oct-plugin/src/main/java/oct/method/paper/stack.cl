// The weighted mean of the live traces along each event: the twin of PaperStack.java.
// The team's members share the samples.

KERNEL paperStack(int firstJob, LIST_ARGUMENTS, global const float *events, global float *sums,
                  global float *folds) {
  if (REHEARSAL) return;
  int node = JOB;
  Scan scan = SCAN_OF(node);
  SHARE(sample, samples) {
    size_t out = (size_t)node * samples + sample;
    global const float *event = events + out * EVENT;
    float t0 = startTime + sample;
    float slowness = event[SLOWNESS];
    if (sample < onsets[node] ||
        !(slowness > 0 && t0 > 0 && nmoTime2(t0, scan.hx, scan.hy, slowness) > 0)) {
      continue;
    }
    moveTo(&scan, sample);
    Path path = pathThrough(t0, scan.hx, scan.hy, event[SLOPE_X], event[SLOPE_Y], slowness);
    int2 span = spanFor(&scan, path);
    float sum = 0;
    float total = 0;
    int fold = 0;
    for (int first = span.lo; first < span.hi; first += LANES) {
      global const float *at = fieldsOf(&scan, first);
      Meeting meeting = meet(path, LOAD(at + MIDPOINT_X), LOAD(at + MIDPOINT_Y),
                             LOAD(at + HALF_OFFSET_X), LOAD(at + HALF_OFFSET_Y));
      float times[LANES];
      float weights[LANES];
      STORE(meeting.time - startTime, times);
      STORE(TAPER(meeting.miss2 / scan.midpointRadius2) *
                TAPER(LOAD(at + OFFSET_MISS2) / scan.offsetRadius2),
            weights);
      uint live = bitsOf(isInside(&scan, at, meeting.miss2) & isLive(at, meeting.time));
      for (; live != 0; live &= live - 1) {
        int i = lowestBit(live);
        sum += weights[i] * valueAt(scan.traces, scan.starts[first + i], times[i]);
        total += weights[i];
        fold++;
      }
    }
    sums[out] = fold > 0 ? sum / total : 0;
    folds[out] = fold;
  }
}
