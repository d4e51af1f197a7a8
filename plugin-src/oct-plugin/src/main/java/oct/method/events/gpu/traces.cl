// A batch's residual on a GPU. A job is a trace, and the members share its samples.

INLINE bool isLive(global const int *firstLive, global const int *live, int trace, int sample) {
  bool inside = false;
  for (int run = firstLive[trace]; run < firstLive[trace + 1]; run += 2) {
    inside |= sample >= live[run] && sample < live[run + 1];
  }
  return inside;
}

// Starts the residual from the halo's traces, which lie at those sources.
KERNEL eventGather(int firstJob, int stride, int margin, global const float *restrict halo,
                   global const int *sources, global const int *blockNodes, global const float *scales,
                   global const int *firstLive, global const int *live, global float *restrict residual) {
  float scale = scales[blockNodes[JOB / BLOCK]];
  SHARE(s, stride) {
    residual[(long)JOB * stride + s] =
        isLive(firstLive, live, JOB, s) ? scale * halo[sources[JOB] + s - margin] : 0;
  }
}

// Here a job is a block of the traces, of a node that is being searched.
KERNEL eventOversample(int firstJob, int stride, global const int *blocks,
                       global const float *restrict residual, global const float *restrict taps,
                       global float *restrict phases) {
  long first = (long)blocks[JOB] * BLOCK;
  SHARE(i, BLOCK * stride) {
    int trace = i / stride, s = i - trace * stride;
    bool inside = s >= LENGTH && s < stride - LENGTH;
    global const float *from = residual + first * stride + i - TAPS_BEFORE;
#pragma unroll
    for (int phase = 0; phase < PHASES; phase++) {
      phases[((first + trace) * PHASES + phase) * stride + s] =
          inside ? FILTERED(from, taps + phase * (FRACTIONS / PHASES) * TAPS) : 0;
    }
  }
}

// The sums of Misfit.java.
KERNEL eventMisfit(int firstJob, int stride, int margin, global const float *restrict halo,
                   global const int *sources, global const int *blockNodes, global const float *scales,
                   global const int *firstLive, global const int *live,
                   global const float *restrict residual, global float *restrict misfits) {
  local float parts[MISFIT][TEAM + 1];
  float scale = scales[blockNodes[JOB / BLOCK]], sums[MISFIT] = {0};
  for (int run = firstLive[JOB]; run < firstLive[JOB + 1]; run += 2) {
    for (int s = live[run] + 1 + MEMBER; s < live[run + 1] - 1; s += TEAM) {
      global const float *data = halo + sources[JOB] + s - margin, *left = residual + (long)JOB * stride + s;
      float model = scale * data[0] - left[0], rise = scale * (data[1] - data[-1]) - left[1] + left[-1];
      sums[WITH_RISE] += left[0] * rise;
      sums[RISE_POWER] += rise * rise;
      sums[WITH_MODEL] += left[0] * model;
      sums[MODEL_POWER] += model * model;
      sums[LEFT_POWER] += left[0] * left[0];
      sums[SUMMED] += 1;
    }
  }
#pragma unroll
  for (int k = 0; k < MISFIT; k++) parts[k][MEMBER] = sums[k];
  SYNC();
  SHARE(k, MISFIT) {
    float sum = 0;
    for (int member = 0; member < TEAM; member++) sum += parts[k][member];
    misfits[JOB * MISFIT + k] = sum;
  }
}
