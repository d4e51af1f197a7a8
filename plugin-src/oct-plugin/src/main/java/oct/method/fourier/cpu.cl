// The waves of one patch on a CPU. JavaWaveKernels.java is the twin.

// The rows of a box that are summed together, so that each wave is loaded once for them all.
#define ROWS 2

// Turns the values by the first three wavenumbers of a row.
INLINE void turn(global const float *from, global const float *waves, global const int *firstWave,
                 int traces, global const int *box, int row, local float *to) {
  int k[3] = {row / ((2 * box[2] + 1) * (2 * box[1] + 1)) - box[0],
              row / (2 * box[2] + 1) % (2 * box[1] + 1) - box[1], row % (2 * box[2] + 1) - box[2]};
  for (int i = 0; i < traces; i += LANES) {
    floats x = LOAD(from + i), y = LOAD(from + traces + i);
#pragma unroll
    for (int axis = 0; axis < 3; axis++) {
      if (k[axis] == 0) continue;
      global const float *wave = waves + traces * (firstWave[axis] + 2 * (int)abs(k[axis])) + i;
      floats c = LOAD(wave), s = LOAD(wave + traces) * (k[axis] < 0 ? 1.0f : -1.0f);
      floats next = x * c - y * s;
      y = x * s + y * c;
      x = next;
    }
    STORE(x, to + i);
    STORE(y, to + traces + i);
  }
}

// A job is one frequency of one slice. waves has each axis's cosines and sines in turn.
KERNEL waveTransform(int firstJob, global const float *values, global const float *waves,
                     global const int *firstWave, int traces, global const int *boxes, int firstBox,
                     int boxCount, int total, global float *spectra) {
  local float turned[ROWS * 2 * MOST_TRACES];
  if (REHEARSAL) return;
  global const int *box = boxes + BOX * (firstBox + JOB % boxCount);
  global float *to = spectra + 2 * (JOB / boxCount * total + box[FIRST]) + box[3];
  int size = box[SIZE], rows = size / box[STRIDE];
  for (int first = 0; first < rows; first += ROWS) {
    for (int r = 0; r < ROWS; r++) {
      turn(values + 2 * traces * JOB, waves, firstWave, traces, box, min(first + r, rows - 1), turned + 2 * r * traces);
    }
    for (int last = 0; last <= box[3]; last++) {
      global const float *wave = waves + traces * (firstWave[3] + 2 * last);
      floats xc[ROWS] = {0}, xs[ROWS] = {0}, yc[ROWS] = {0}, ys[ROWS] = {0};
      for (int i = 0; i < traces; i += LANES) {
        floats c = LOAD(wave + i), s = LOAD(wave + traces + i);
#pragma unroll
        for (int r = 0; r < ROWS; r++) {
          floats x = LOAD(turned + 2 * r * traces + i), y = LOAD(turned + (2 * r + 1) * traces + i);
          xc[r] += x * c;
          xs[r] += x * s;
          yc[r] += y * c;
          ys[r] += y * s;
        }
      }
#pragma unroll
      for (int r = 0; r < ROWS; r++) {
        global float *middle = to + min(first + r, rows - 1) * box[STRIDE];
        float4 sums = sumsOf(xc[r], xs[r], yc[r], ys[r]);
        middle[last] = sums.x + sums.w;
        middle[last + size] = sums.z - sums.y;
        middle[-last] = sums.x - sums.w;
        middle[size - last] = sums.z + sums.y;
      }
    }
  }
}

// A job is one slice.
KERNEL wavePursue(int firstJob, global float *spectra, global float *amplitudes,
                  global const float *loudness, float exposure, global const float *leaks,
                  int middleOfLeaks, global const int *boxes, int frequencies, int total, int dips,
                  global const int *leakOfBlock, global const int *firstDip,
                  global const int *dipsByWave, int work, global float *scratch, int room) {
  local Desk desk;
  if (REHEARSAL) return;
  Patch patch = {boxes, leakOfBlock, firstDip, dipsByWave, leaks + middleOfLeaks, frequencies, dips, work, exposure};
  for (int n = 0; n < frequencies; n++) desk.loudness[n] = loudness[JOB * frequencies + n];
  pursue(&patch, &desk, spectra + 2 * JOB * total, amplitudes + 2 * JOB * total,
         scratch + JOB * room);
}
