// The waves of one patch on a CPU. JavaWaveKernels.java is the twin.

// A job is one frequency of one slice. waves has each axis's cosines and sines in turn.
KERNEL waveTransform(int firstJob, global const float *values, global const float *waves,
                 global const int *firstWave, int traces, global const int *boxes, int firstBox,
                 int boxCount, int total, global float *turned, global float *spectra) {
  if (REHEARSAL) return;
  global const int *box = boxes + BOX * (firstBox + JOB % boxCount);
  global const float *from = values + 2 * traces * JOB;
  global float *own = turned + 2 * traces * JOB;
  int size = box[SIZE];
  for (int row = 0; row < size / box[STRIDE]; row++) {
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
      STORE(x, own + i);
      STORE(y, own + traces + i);
    }
    global float *middle =
        spectra + 2 * (JOB / boxCount * total + box[FIRST]) + row * box[STRIDE] + box[3];
    for (int last = 0; last <= box[3]; last++) {
      global const float *wave = waves + traces * (firstWave[3] + 2 * last);
      floats xc = 0, xs = 0, yc = 0, ys = 0;
      for (int i = 0; i < traces; i += LANES) {
        floats x = LOAD(own + i), y = LOAD(own + traces + i);
        floats c = LOAD(wave + i), s = LOAD(wave + traces + i);
        xc += x * c;
        xs += x * s;
        yc += y * c;
        ys += y * s;
      }
      middle[last] = sumOf(xc + ys);
      middle[last + size] = sumOf(yc - xs);
      middle[-last] = sumOf(xc - ys);
      middle[size - last] = sumOf(yc + xs);
    }
  }
}

// A job is one slice.
KERNEL wavePursue(int firstJob, global float *spectra, global float *amplitudes,
                  global const float *loudness, float exposure, global const float *leaks,
                  int middleOfLeaks, global const int *boxes, int frequencies, int total, int dips,
                  global const int *leakOfBlock, global const int *firstDip,
                  global const int *dipsByWave, int work, global float *scratch) {
  local Desk desk;
  if (REHEARSAL) return;
  Patch patch = {boxes, leakOfBlock, firstDip, dipsByWave, leaks + middleOfLeaks, frequencies, dips, work, exposure};
  for (int n = 0; n < frequencies; n++) desk.loudness[n] = loudness[JOB * frequencies + n];
  pursue(&patch, &desk, spectra + 2 * JOB * total, amplitudes + 2 * JOB * total,
         scratch + JOB * (frequencies + 3) * boxes[BOX * (frequencies - 1) + SIZE]);
}
