// The stack of a window on a GPU, and the fit of its amplitudes. Amplitudes.java and Gate.java are the
// twins of the fit, and give the reasons. FittedWindows.java has the layout of the result.

// From a window's middle to the strongest peak of its plain stack.
INLINE float peakOf(local const float *sums) {
  int best = 0;
  for (int s = 1; s < LENGTH - 1; s++) {
    float here = fabs(sums[s]);
    if (here >= fabs(sums[s - 1]) && here >= fabs(sums[s + 1]) && (best == 0 || here > fabs(sums[best]))) best = s;
  }
  if (best == 0) return 0;
  float bend = sums[best - 1] - 2 * sums[best] + sums[best + 1];
  return best - (LENGTH - 1) / 2.0f + (bend == 0 ? 0 : (sums[best - 1] - sums[best + 1]) / (2 * bend));
}

// One member turns the terms' powers into their gains, and gives the noise that those let through.
// The last power is that of the traces themselves.
INLINE float openGates(global const float *basis, float threshold, float steepness, float termThreshold,
                       local float *powers) {
  int terms = basis[TERM_COUNT];
  float total = basis[TOTAL_WEIGHT], left = powers[TERMS - 1], freedom = total;
  for (int t = 0; t < terms; t++) {
    left -= powers[t];
    freedom -= basis[t * TERMS + EXPOSURE];
  }
  float noise = max(left, 0.0f) / max(freedom, 0.05f * total) + FLT_MIN, taken = 0;
  for (int t = 0; t < TERMS - 1; t++) {
    float exposure = basis[t * TERMS + EXPOSURE];
    float share = t < terms && powers[t] > 0 ? noise * exposure / powers[t] : INFINITY;
    powers[t] = t == 0 ? 1 - exp2(steepness * log2(clamp(threshold * share, FLT_MIN, 1.0f)))
                       : max(0.0f, 1 - termThreshold * share) * powers[0];
    taken += powers[t] * exposure;
  }
  return noise * taken / total;
}

// A job is a window. The rows of the team share its traces, and the members of a row its samples.
KERNEL eventStack(int firstJob, LAYOUT_ARGUMENTS, global const float *restrict residual,
                  global const float *restrict weights, global const float *restrict monomials,
                  global const float *restrict taps, global const int *starts, global const int *nodes,
                  global const int *zones, global const float *surfaces, int row,
                  global const float *bases, global const int *basisPlaces, global const float *taper,
                  float threshold, float steepness, float termThreshold, global float *restrict fitted,
                  global float *restrict verdicts) {
  local uint fine[TEAM];
  local float parts[ROWS][SUMS], sums[SUMS], wavelets[SUMS], gains[TERMS];
  Layout layout = LAYOUT(LENGTH);
  float c[COEFFICIENTS], sum[TERMS] = {0};
#pragma unroll
  for (int k = 0; k < COEFFICIENTS; k++) c[k] = surfaces[k * row + JOB];
  global const float *own = weights + (long)zones[JOB] * traces;
  int end = starts[nodes[JOB] + 1];
  for (int first = starts[nodes[JOB]]; TOGETHER(first < end); first += TEAM) {
    int count = min(TEAM, end - first);
    SHARE(i, count) fine[i] = (int)(startsIn(&layout, c, first + i) * FRACTIONS + 0.5f);
    SYNC();
    for (int i = ROW; i < count; i += ROWS) {
      long trace = first + i;
      float value = FILTERED(residual + trace * stride + fine[i] / FRACTIONS - TAPS_BEFORE + COLUMN,
                             taps + fine[i] % FRACTIONS * TAPS);
      float weighted = own[trace] * value;
#pragma unroll
      for (int k = 0; k < TERMS - 1; k++) sum[k] += monomials[trace * TERMS + k] * weighted;
      sum[TERMS - 1] += weighted * value;
    }
  }
#pragma unroll
  for (int k = 0; k < TERMS; k++) parts[ROW][k * LENGTH + COLUMN] = sum[k];
  SYNC();
  SHARE(i, SUMS) {
    float whole = 0;
    for (int r = 0; r < ROWS; r++) whole += parts[r][i];
    sums[i] = whole;
  }
  SYNC();
  global const float *basis = bases + basisPlaces[JOB];
  SHARE(i, SQUARES) {
    float value = 0;
    for (int k = 0; k < TERMS - 1; k++) value += basis[i / LENGTH * TERMS + k] * sums[k * LENGTH + COLUMN];
    wavelets[i] = value;
  }
  SYNC();
  SHARE(t, TERMS) {
    float power = 0;
    for (int at = t * LENGTH; at < (t + 1) * LENGTH; at++) {
      power += taper[at % LENGTH] * (t < TERMS - 1 ? wavelets[at] * wavelets[at] : sums[at]);
    }
    gains[t] = power;
  }
  SYNC();
  global float *record = fitted + (long)JOB * RECORD, *verdict = verdicts + JOB * VERDICT;
  if (MEMBER == 0) {
    verdict[NOISE] = openGates(basis, threshold, steepness, termThreshold, gains);
    verdict[OPENING] = record[GATE] = gains[0];
    verdict[PEAK] = peakOf(sums);
  }
  SYNC();
  SHARE(i, SQUARES) {
    float value = 0;
    for (int t = 0; t < TERMS - 1; t++) value += gains[t] * basis[t * TERMS + i / LENGTH] * wavelets[t * LENGTH + COLUMN];
    record[i] = taper[COLUMN] * value;
  }
  SHARE(k, COEFFICIENTS) record[SURFACE + k] = surfaces[k * row + JOB];
}
