// The fit of plane waves to a patch. Wavenumbers.java has the layout, and Pursuit.java the constants.

#if LANES > 1
#define SYNC_ALL()
#define STORE_BLOCK(value, to)                     \
  do {                                             \
    float8 stored = (value);                       \
    __builtin_memcpy(to, &stored, sizeof(stored)); \
  } while (0)
#else
#define SYNC_ALL() barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)
#define STORE_BLOCK(value, to) vstore8(value, 0, to)
#endif

// The damping of a place in a row that holds no wave.
#define SHUT 1e20f

// A job is one frequency of one slice. waves has each axis's cosines and sines in turn.
KERNEL transform(int firstJob, global const float *values, global const float *waves,
                 global const int *firstWave, int traces, global const int *boxes, int firstBox,
                 int boxCount, int total, global float *turned, global float *spectra) {
  if (REHEARSAL) return;
  global const int *box = boxes + BOX * (firstBox + JOB % boxCount);
  global const float *from = values + 2 * traces * JOB;
  global float *own = turned + 2 * traces * (JOB * TEAM + MEMBER);
  int size = box[SIZE];
  SHARE(row, size / box[STRIDE]) {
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

// What a team needs for one frequency of its slice.
typedef struct {
  global float *left, *amplitudes, *dampings, *priorities;
  global const int *leakOfBlock, *firstDip, *dipsByWave;
  int size, dips;
  local float *shared;
  local int *places;
} Frequency;

INLINE float teamSum(float own, local float *shared) {
  SYNC_ALL();
  shared[MEMBER] = own;
  SYNC_ALL();
  float sum = 0;
  for (int member = 0; member < TEAM; member++) sum += shared[member];
  return sum;
}

INLINE float sumOfBlock(float8 block) {
  float4 four = block.lo + block.hi;
  return (four.x + four.y) + (four.z + four.w);
}

// Shares a frequency's loudness among the dips, as its waves share their power.
INLINE void measure(const Frequency *f, global const float *amplitudes, float loudness,
                    global float *powers) {
  float8 squares = 0;
  SHARE(block, 2 * f->size / BLOCK) {
    float8 part = vload8(block, amplitudes);
    squares += part * part;
  }
  float scale = loudness / (teamSum(sumOfBlock(squares), f->shared) + 1e-20f);
  SHARE(wave, f->size) {
    float x = amplitudes[wave], y = amplitudes[f->size + wave];
    int from = f->firstDip[wave], end = f->firstDip[wave + 1];
    float power = scale * (x * x + y * y) / max(1, end - from);
    for (int i = from; i < end; i++) powers[f->dipsByWave[i]] = power;
  }
  SYNC_ALL();
}

// The rows of powers are padded with zeros to whole blocks.
INLINE void damp(const Frequency *f, int frequency, int frequencies, global const float *powers,
                 int stride, bool sharpen, float noise, global float *expected) {
  float kinships[MOST_FREQUENCIES];
  for (int other = 0; other < frequencies; other++) {
    float away = (other - frequency) / (KINSHIP / 1000.0f * frequencies);
    kinships[other] = 1 / (1 + away * away);
  }
  float8 sums = 0;
  SHARE(block, stride / BLOCK) {
    float8 power = 0;
    for (int other = 0; other < frequencies; other++) {
      power += kinships[other] * vload8(block, powers + other * stride);
    }
    power = sharpen ? power * power : power;
    STORE_BLOCK(power, expected + BLOCK * block);
    sums += power;
  }
  float scale = 1 / (teamSum(sumOfBlock(sums), f->shared) + 1e-30f);
  float least = ANY_DIP / 1000.0f / f->dips;
  SHARE(wave, f->size) {
    int from = f->firstDip[wave], end = f->firstDip[wave + 1];
    float power = 0;
    for (int i = from; i < end; i++) power += expected[f->dipsByWave[i]];
    f->dampings[wave] = from == end ? SHUT : noise / (power * scale + least * (end - from));
  }
  SYNC_ALL();
}

// With the damping's pull taken off, the spectrum is the slope of all that is minimised.
INLINE void addDamping(const Frequency *f, float sign) {
  SHARE(block, f->size / BLOCK) {
    float8 damping = vload8(block, f->dampings);
    STORE_BLOCK(1 / (UNDAMPED / 1000.0f + damping), f->priorities + BLOCK * block);
    for (int at = BLOCK * block; at < 2 * f->size; at += f->size) {
      STORE_BLOCK(vload8(0, f->left + at) + sign * damping * vload8(0, f->amplitudes + at),
                  f->left + at);
    }
  }
  SYNC_ALL();
}

// Takes from the spectrum what a step leaks into it, and gives the wave that is then worthiest.
INLINE int subtract(const Frequency *f, global const float *leaks, int leakSize, float2 step,
                    float *worth) {
  float8 best = 0;
  int8 blocks = 0;
  SHARE(block, f->size / BLOCK) {
    global const float *leak = leaks + f->leakOfBlock[block];
    global float *left = f->left + BLOCK * block;
    float8 c = vload8(0, leak), s = vload8(0, leak + leakSize);
    float8 x = vload8(0, left) - step.x * c + step.y * s;
    float8 y = vload8(0, left + f->size) - step.x * s - step.y * c;
    STORE_BLOCK(x, left);
    STORE_BLOCK(y, left + f->size);
    float8 own = (x * x + y * y) * vload8(block, f->priorities);
    blocks = own > best ? (int8)block : blocks;
    best = own > best ? own : best;
  }
  int8 waves = BLOCK * blocks + (int8)(0, 1, 2, 3, 4, 5, 6, 7);
  int4 four = best.hi > best.lo ? waves.hi : waves.lo;
  float4 fourBest = best.hi > best.lo ? best.hi : best.lo;
  int2 two = fourBest.hi > fourBest.lo ? four.hi : four.lo;
  float2 twoBest = fourBest.hi > fourBest.lo ? fourBest.hi : fourBest.lo;
  f->places[MEMBER] = twoBest.y > twoBest.x ? two.y : two.x;
  f->shared[MEMBER] = twoBest.y > twoBest.x ? twoBest.y : twoBest.x;
  SYNC_ALL();
  int winner = 0;
  for (int member = 1; member < TEAM; member++) {
    winner = f->shared[member] > f->shared[winner] ? member : winner;
  }
  *worth = f->shared[winner];
  return f->places[winner];
}

// Damped least squares by steps along one wave at a time. It gives the power that it explained.
INLINE float descend(const Frequency *f, global const float *middleOfLeaks, int leakSize,
                     float worthless, int work) {
  addDamping(f, -1);
  float explained = 0;
  float2 step = 0;
  int origin = 0;
  for (int steps = clamp(work / f->size, FEWEST_STEPS, MOST_STEPS);; steps--) {
    float worth;
    int wave = subtract(f, middleOfLeaks - origin, leakSize, step, &worth);
    bool goesOn = steps > 0 && worth > worthless;
    float damping = f->dampings[wave];
    float2 left = (float2)(f->left[wave], f->left[f->size + wave]);
    float2 amplitude = (float2)(f->amplitudes[wave], f->amplitudes[f->size + wave]);
    step = goesOn ? OVERSHOOT / 1000.0f / (1 + damping) * left : (float2)0;
    float2 gained = step * (2 * (left + damping * amplitude) - step);
    explained += gained.x + gained.y;
    origin = f->leakOfBlock[wave / BLOCK] + wave % BLOCK;
    SYNC_ALL();
    if (MEMBER == 0) {
      f->amplitudes[wave] += step.x;
      f->amplitudes[f->size + wave] += step.y;
      f->left[wave] -= damping * step.x;
      f->left[f->size + wave] -= damping * step.y;
    }
    SYNC_ALL();
    if (!goesOn) break;
  }
  addDamping(f, 1);
  return explained;
}

// A job is one slice. Its scratch has a row of powers for each frequency, one of expected powers,
// and the dampings and priorities of the largest box.
KERNEL pursue(int firstJob, global float *spectra, global float *amplitudes,
              global const float *loudness, float exposure, global const float *leaks,
              int middleOfLeaks, global const int *boxes, int frequencies, int total, int dips,
              global const int *leakOfBlock, global const int *firstDip,
              global const int *dipsByWave, int work, global float *scratch) {
  local float shared[TEAM];
  local int places[TEAM];
  if (REHEARSAL) return;
  int stride = boxes[BOX * (frequencies - 1) + SIZE];
  global float *powers = scratch + JOB * (frequencies + 3) * stride;
  global float *expected = powers + frequencies * stride;
  float explained[MOST_FREQUENCIES];
  for (int pass = -1; pass < PASSES; pass++) {
    for (int n = 0; n < frequencies; n++) {
      int first = boxes[BOX * n + FIRST], at = 2 * (JOB * total + first);
      Frequency f = {spectra + at, amplitudes + at, expected + stride, expected + 2 * stride,
                     leakOfBlock + first / BLOCK, firstDip + first, dipsByWave,
                     boxes[BOX * n + SIZE], dips, shared, places};
      if (pass < 0) {
        explained[n] = 0;
      } else {
        float noise = exposure * (pass == 0 ? FIRST_NOISE * exposure
                                            : fmax(0.0f, 1 - explained[n]) / fmax(0.02f, explained[n]) +
                                                  LEAST_NOISE / 1000.0f);
        damp(&f, n, frequencies, powers, stride, pass == 0, noise, expected);
        explained[n] += descend(&f, leaks + middleOfLeaks, boxes[BOX * frequencies + SIZE],
                                WORTHLESS / 1000.0f * noise, work);
      }
      measure(&f, pass < 0 ? f.left : f.amplitudes, loudness[JOB * frequencies + n],
              powers + n * stride);
    }
  }
}
