// The fit of plane waves to one slice, in either shape. Wavenumbers.java has the layout, and
// Pursuit.java the constants.

// A member takes a block of waves at once on a CPU, and one wave on a GPU.
#if LANES > 1
#define RUN BLOCK
typedef float8 run;
typedef int8 runPlaces;
#define LOAD_RUN(from) vload8(0, from)
#define STORE_RUN(value, to)                       \
  do {                                             \
    float8 stored = (value);                       \
    __builtin_memcpy(to, &stored, sizeof(stored)); \
  } while (0)

INLINE float sumOfRun(run values) {
  float4 four = values.lo + values.hi;
  return (four.x + four.y) + (four.z + four.w);
}

// The greatest of the lanes, and its wave, given the first wave of each one's run.
INLINE float greatestOf(run best, runPlaces firsts, int *wave) {
  int8 waves = firsts + (int8)(0, 1, 2, 3, 4, 5, 6, 7);
  int4 four = best.hi > best.lo ? waves.hi : waves.lo;
  float4 fourBest = best.hi > best.lo ? best.hi : best.lo;
  int2 two = fourBest.hi > fourBest.lo ? four.hi : four.lo;
  float2 twoBest = fourBest.hi > fourBest.lo ? fourBest.hi : fourBest.lo;
  *wave = twoBest.y > twoBest.x ? two.y : two.x;
  return twoBest.y > twoBest.x ? twoBest.y : twoBest.x;
}
#else
#define RUN 1
typedef float run;
typedef int runPlaces;
#define LOAD_RUN LOAD
#define STORE_RUN STORE
#define sumOfRun sumOf

INLINE float greatestOf(run best, runPlaces first, int *wave) {
  *wave = first;
  return best;
}
#endif

// Shares the waves up to a count among the team, in runs.
#define SHARE_RUNS(wave, count) for (int wave = RUN * MEMBER; wave < (count); wave += RUN * TEAM)

// Shares the waves of the blocks in play among the team, so many at once.
#define SHARE_IN_PLAY(f, wave, width)                                                              \
  for (int turn = width * MEMBER, wave;                                                            \
       turn < BLOCK * (f)->count && (wave = (f)->blocks[(uint)turn / BLOCK] + turn % BLOCK, true); \
       turn += width * TEAM)

// The damping of a place in a row that holds no wave.
#define SHUT 1e20f

// What the members pass to each other.
typedef struct {
  float values[TEAM], kinships[MOST_FREQUENCIES], explained[MOST_FREQUENCIES], loudness[MOST_FREQUENCIES];
  int places[TEAM], counts[MOST_FREQUENCIES];
} Desk;

// The waves of a patch, and how each leaks into the others.
typedef struct {
  global const int *boxes, *leakOfBlock, *firstDip, *dipsByWave;
  global const float *middleOfLeaks;
  int frequencies, dips, work;
  float exposure;
} Patch;

// What a team needs for one frequency of its slice.
typedef struct {
  global float *left, *amplitudes, *dampings, *priorities;
  global const int *leakOfBlock, *firstDip, *dipsByWave;
  int size, dips;
  local Desk *desk;
  // The blocks that are still in play, and their number.
  global int *blocks;
  int count;
} Frequency;

// Shares a frequency's loudness among the dips, as its waves share their power.
INLINE void measure(const Frequency *f, global const float *amplitudes, float loudness,
                    global float *powers) {
  run squares = 0;
  SHARE_RUNS(at, 2 * f->size) squares += LOAD_RUN(amplitudes + at) * LOAD_RUN(amplitudes + at);
  float scale = loudness / (teamSum(sumOfRun(squares), f->desk->values) + 1e-20f);
  SHARE_IN_PLAY(f, wave, 1) {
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
  SHARE(other, frequencies) {
    float away = (other - frequency) / (KINSHIP / 1000.0f * frequencies);
    f->desk->kinships[other] = 1 / (1 + away * away);
  }
  SYNC();
  run sums = 0;
  SHARE_RUNS(dip, stride) {
    run power = 0;
    for (int other = 0; other < frequencies; other++) {
      power += f->desk->kinships[other] * LOAD_RUN(powers + other * stride + dip);
    }
    power = sharpen ? power * power : power;
    STORE_RUN(power, expected + dip);
    sums += power;
  }
  float scale = 1 / (teamSum(sumOfRun(sums), f->desk->values) + 1e-30f);
  float least = ANY_DIP / 1000.0f / f->dips;
  SHARE_IN_PLAY(f, wave, 1) {
    int from = f->firstDip[wave], end = f->firstDip[wave + 1];
    float power = 0;
    for (int i = from; i < end; i++) power += expected[f->dipsByWave[i]];
    f->dampings[wave] = from == end ? SHUT : noise / (power * scale + least * (end - from));
  }
  SYNC_ALL();
}

// With the damping's pull taken off, the spectrum is the slope of all that is minimised.
INLINE void addDamping(const Frequency *f, float sign) {
  SHARE_IN_PLAY(f, wave, RUN) {
    run damping = LOAD_RUN(f->dampings + wave);
    STORE_RUN(1 / (UNDAMPED / 1000.0f + damping), f->priorities + wave);
    for (int at = wave; at < 2 * f->size; at += f->size) {
      STORE_RUN(LOAD_RUN(f->left + at) + sign * damping * LOAD_RUN(f->amplitudes + at), f->left + at);
    }
  }
  SYNC_ALL();
}

// Of the members from the first on, at that step, the one with the greatest value.
INLINE int winnerAmong(local const Desk *desk, int first, int end, int step) {
  int winner = first;
  for (int member = first + step; member < end; member += step) {
    winner = desk->values[member] > desk->values[winner] ? member : winner;
  }
  return winner;
}

// Takes from the spectrum what a step leaks into it, and gives the wave that is then worthiest.
INLINE int subtract(const Frequency *f, global const float *leaks, int leakSize, float2 step,
                    float *worth) {
  run best = 0;
  runPlaces firsts = 0;
  SHARE_IN_PLAY(f, wave, RUN) {
    global const float *leak = leaks + f->leakOfBlock[(uint)wave / BLOCK] + (RUN == 1 ? wave % BLOCK : 0);
    global float *left = f->left + wave;
    run c = LOAD_RUN(leak), s = LOAD_RUN(leak + leakSize);
    run x = LOAD_RUN(left) - step.x * c + step.y * s;
    run y = LOAD_RUN(left + f->size) - step.x * s - step.y * c;
    STORE_RUN(x, left);
    STORE_RUN(y, left + f->size);
    run own = (x * x + y * y) * LOAD_RUN(f->priorities + wave);
    firsts = own > best ? (runPlaces)wave : firsts;
    best = own > best ? own : best;
  }
  local Desk *desk = f->desk;
  int wave;
  desk->values[MEMBER] = greatestOf(best, firsts, &wave);
  desk->places[MEMBER] = wave;
  SYNC_ALL();
  if (MEMBER < COLUMNS) {
    int winner = winnerAmong(desk, MEMBER, TEAM, COLUMNS);
    desk->values[MEMBER] = desk->values[winner];
    desk->places[MEMBER] = desk->places[winner];
  }
  SYNC();
  int winner = winnerAmong(desk, 0, COLUMNS, 1);
  *worth = desk->values[winner];
  return desk->places[winner];
}

// Takes out of play the blocks that have neither an amplitude nor a step worth so much.
INLINE void narrow(Frequency *f, float least, local int *count) {
  SHARE(i, f->count) {
    run worth = 0;
    for (int at = f->blocks[i]; at < f->blocks[i] + BLOCK; at += RUN) {
      run x = LOAD_RUN(f->left + at), y = LOAD_RUN(f->left + f->size + at);
      run a = LOAD_RUN(f->amplitudes + at), b = LOAD_RUN(f->amplitudes + f->size + at);
      worth += (x * x + y * y) * LOAD_RUN(f->priorities + at) + (a * a + b * b);
    }
    f->blocks[i] = sumOfRun(worth) > least ? f->blocks[i] : -1;
  }
  SYNC_ALL();
  if (MEMBER == 0) {
    int kept = 0;
    for (int i = 0; i < f->count; i++) {
      int block = f->blocks[kept] = f->blocks[i];
      kept += block >= 0;
    }
    *count = kept;
  }
  SYNC_ALL();
  f->count = *count;
}

// Damped least squares by steps along one wave at a time. It gives the power that it explained.
INLINE float descend(Frequency *f, global const float *middleOfLeaks, int leakSize, float worthless,
                     int mostSteps, local int *inPlay) {
  addDamping(f, -1);
  narrow(f, IN_PLAY / 1000.0f * worthless, inPlay);
  float explained = 0;
  float2 step = 0;
  int origin = 0;
  for (int steps = mostSteps;; steps--) {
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

// Fits a slice's amplitudes to its spectra, once the desk has the loudness of each frequency. The
// scratch has a row of powers for each frequency, one of expected powers, the dampings and priorities
// of the largest box, and the blocks in play of every box.
INLINE void pursue(const Patch *patch, local Desk *desk, global float *spectra,
                   global float *amplitudes, global float *powers) {
  int frequencies = patch->frequencies, stride = patch->boxes[BOX * (frequencies - 1) + SIZE];
  global float *expected = powers + frequencies * stride;
  global int *blocks = (global int *)(expected + 3 * stride);
  SHARE(n, frequencies) {
    desk->explained[n] = 0;
    desk->counts[n] = patch->boxes[BOX * n + SIZE] / BLOCK;
    for (int i = 0; i < desk->counts[n]; i++) blocks[patch->boxes[BOX * n + FIRST] / BLOCK + i] = BLOCK * i;
  }
  SYNC_ALL();
  for (int pass = -1; TOGETHER(pass < PASSES); pass++) {
    for (int n = 0; TOGETHER(n < frequencies); n++) {
      int first = patch->boxes[BOX * n + FIRST];
      Frequency f = {spectra + 2 * first, amplitudes + 2 * first, expected + stride, expected + 2 * stride,
                     patch->leakOfBlock + first / BLOCK, patch->firstDip + first, patch->dipsByWave,
                     patch->boxes[BOX * n + SIZE], patch->dips, desk, blocks + first / BLOCK, desk->counts[n]};
      if (TOGETHER(pass >= 0)) {
        float explained = desk->explained[n];
        float noise = patch->exposure * (pass == 0 ? FIRST_NOISE * patch->exposure
                                                   : fmax(0.0f, 1 - explained) / fmax(0.02f, explained) +
                                                         LEAST_NOISE / 1000.0f);
        damp(&f, n, frequencies, powers, stride, pass == 0, noise, expected);
        float share = clamp(desk->loudness[n] / (LOUD / 1000.0f), QUIET_WORK / 1000.0f, 1.0f);
        int steps = clamp((int)(share * patch->work / f.size), FEWEST_STEPS, MOST_STEPS);
        explained += descend(&f, patch->middleOfLeaks, patch->boxes[BOX * frequencies + SIZE],
                             WORTHLESS / 1000.0f * USUAL_WORK / patch->work * noise, steps, desk->counts + n);
        if (MEMBER == 0) desk->explained[n] = explained;
      }
      measure(&f, pass < 0 ? f.left : f.amplitudes, desk->loudness[n], powers + n * stride);
    }
  }
}
