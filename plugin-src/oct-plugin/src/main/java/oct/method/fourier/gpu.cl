// The waves of many patches on a GPU. SliceBatch.java has the layout, and Slices.java the twins of
// the cutting and the joining.

// The cosine and the sine of so many turns, by their series at half the angle. The built-in functions
// need a stack for large angles.
INLINE float2 phasor(float turns) {
  float a = M_PI_F * (turns - rint(turns)), q = a * a;
  float sine = a * (1 - q / 6 * (1 - q * (1 / 20.0f) * (1 - q * (1 / 42.0f) * (1 - q * (1 / 72.0f) * (1 - q * (1 / 110.0f))))));
  float cosine = 1 - q / 2 * (1 - q * (1 / 12.0f) * (1 - q * (1 / 30.0f) * (1 - q * (1 / 56.0f) * (1 - q * (1 / 90.0f) * (1 - q * (1 / 132.0f))))));
  return (float2)(cosine * cosine - sine * sine, 2 * sine * cosine);
}

INLINE float2 times(float2 a, float2 b) { return (float2)(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x); }

// A job is a slice. A row of members reads a trace together, and each has a frequency.
KERNEL waveCut(int firstJob, global const int *slices, global const float *restrict halo,
               global const int *sources, global const float *starts, global const float *scales,
               global const float *taper, int span, int samples, int frequencies,
               global float2 *restrict values) {
  global const int *slice = slices + JOB * SLICE;
  int count = slice[TRACE_COUNT], n = MEMBER % MOST_FREQUENCIES;
  float turns = -(n + 1.0f) / span;
  float2 step = phasor(turns);
  for (int i = MEMBER / MOST_FREQUENCIES; i < count && n < frequencies; i += TEAM / MOST_FREQUENCIES) {
    global const float *trace = halo + sources[slice[FIRST_TRACE] + i];
    float start = starts[slice[FIRST_START] + i];
    int first = (int)floor(start), from = max(0, -first);
    float2 sum = 0, wave = phasor(turns * (from + first - start));
    for (int s = from; s < min(span, samples - first); s++) {
      sum += scales[JOB] * trace[first + s] * taper[s] * wave;
      wave = times(wave, step);
    }
    values[slice[FIRST_START] * frequencies + n * count + i] = sum;
  }
}

// A tile of a box: so many rows by so many of the last wavenumbers, summed over so many traces.
#define ROWS 16
#define LASTS (TEAM / ROWS)
#define DEPTH 32

// A job is one box of one slice. The last box holds the leaks, which one slice of a patch finds for all.
KERNEL waveTransform(int firstJob, global const int *slices, global const int *layouts,
                     global const float4 *cycles, global const float *weights,
                     global const float2 *values, int frequencies, global float *restrict levels,
                     global float *restrict spectra) {
  local float2 turned[ROWS][DEPTH + 1], lasts[LASTS][DEPTH + 1];
  local float4 wavenumbers[ROWS];
  local float room[TEAM];
  int number = JOB / (frequencies + 1), n = JOB % (frequencies + 1);
  global const int *slice = slices + number * SLICE, *box = layouts + slice[LAYOUT] + BOXES + BOX * n;
  bool isLeak = n == frequencies;
  int count = slice[TRACE_COUNT], size = box[SIZE], rows = isLeak && !slice[FINDS_LEAKS] ? 0 : size / box[STRIDE];
  global const float2 *own = values + slice[FIRST_START] * frequencies + n * count;
  global const float *weight = weights + slice[FIRST_TRACE];
  global const float4 *place = cycles + slice[FIRST_TRACE];
  global float *to = spectra + (isLeak ? slice[LEAKS] : slice[SPECTRA] + 2 * box[FIRST]);
  float power = 0;
  SHARE(i, isLeak ? 0 : count) power += weight[i] * dot(own[i], own[i]);
  power = teamSum(power, room);
  if (MEMBER == 0 && !isLeak) levels[number * frequencies + n] = sqrt(power);
  float scale = isLeak ? 1 : power > 0 ? 1 / sqrt(power) : 0;
  for (int firstRow = 0; TOGETHER(firstRow < rows); firstRow += ROWS) {
    SHARE(r, ROWS) {
      int row = firstRow + r, width1 = 2 * box[1] + 1, width2 = 2 * box[2] + 1;
      wavenumbers[r] = (float4)(row / (width2 * width1) - box[0], row / width2 % width1 - box[1], row % width2 - box[2], 0);
    }
    for (int firstLast = 0; TOGETHER(firstLast <= box[3]); firstLast += LASTS) {
      float2 cosines = 0, sines = 0;
      for (int first = 0; TOGETHER(first < count); first += DEPTH) {
        int depth = min(DEPTH, count - first), i = MEMBER % DEPTH;
        if (i < depth) {
          float4 at = place[first + i];
          float2 value = weight[first + i] * (isLeak ? (float2)(1, 0) : own[first + i]);
          for (int r = MEMBER / DEPTH; r < ROWS; r += TEAM / DEPTH) turned[r][i] = times(value, phasor(-dot(wavenumbers[r], at)));
          for (int k = MEMBER / DEPTH; k < LASTS; k += TEAM / DEPTH) lasts[k][i] = phasor((firstLast + k) * at.w);
        }
        SYNC();
        for (int j = 0; j < depth; j++) {
          cosines += turned[MEMBER / LASTS][j] * lasts[MEMBER % LASTS][j].x;
          sines += turned[MEMBER / LASTS][j] * lasts[MEMBER % LASTS][j].y;
        }
      }
      int row = firstRow + MEMBER / LASTS, last = firstLast + MEMBER % LASTS;
      if (row < rows && last <= box[3]) {
        global float *middle = to + row * box[STRIDE] + box[3];
        middle[last] = scale * (cosines.x + sines.y);
        middle[size + last] = scale * (cosines.y - sines.x);
        middle[-last] = scale * (cosines.x - sines.y);
        middle[size - last] = scale * (cosines.y + sines.x);
      }
    }
  }
}

// A job is a slice.
KERNEL wavePursue(int firstJob, global const int *slices, global const int *layouts,
                  global const float *exposures, global const float *levels, int frequencies,
                  global float *spectra, global float *amplitudes, global float *scratch) {
  local Desk desk;
  global const int *slice = slices + JOB * SLICE, *layout = layouts + slice[LAYOUT];
  global const int *leakOfBlock = layout + BOXES + BOX * (frequencies + 1);
  global const int *firstDip = leakOfBlock + layout[TOTAL] / BLOCK;
  Patch patch = {layout + BOXES, leakOfBlock, firstDip, firstDip + layout[TOTAL] + 1,
                 spectra + slice[LEAKS] + layout[MIDDLE_OF_LEAKS], frequencies, layout[DIPS], layout[WORK],
                 exposures[JOB]};
  SHARE(n, frequencies) {
    float loudest = FLT_MIN;
    for (int other = 0; other < frequencies; other++) loudest = max(loudest, levels[JOB * frequencies + other]);
    desk.loudness[n] = levels[JOB * frequencies + n] / loudest;
  }
  pursue(&patch, &desk, spectra + slice[SPECTRA], amplitudes + slice[SPECTRA], scratch + slice[SCRATCH]);
}

// A job is one frequency of one slice. It lists the waves that have an amplitude, as a model holds
// them. The index starts with the floats used, and then says where each list lies and how long it is.
KERNEL waveList(int firstJob, global const int *slices, global const int *layouts,
                global const float *levels, global const float *scales, int frequencies,
                global const float *amplitudes, global int *index, global float *restrict lists) {
  local int firsts[TEAM];
  global const int *slice = slices + JOB / frequencies * SLICE;
  global const int *box = layouts + slice[LAYOUT] + BOXES + BOX * (JOB % frequencies);
  global const float *x = amplitudes + slice[SPECTRA] + 2 * box[FIRST], *y = x + box[SIZE];
  int from = box[SIZE] * MEMBER / TEAM, end = box[SIZE] * (MEMBER + 1) / TEAM, count = 0;
  for (int wave = from; wave < end; wave++) count += x[wave] != 0 || y[wave] != 0;
  firsts[MEMBER] = 3 * count;
  SYNC();
  if (MEMBER == 0) {
    int span = 0;
    for (int member = 0; member < TEAM; member++) span += firsts[member];
    int next = index[2 * JOB + 1] = atomic_add(index, span);
    index[2 * JOB + 2] = span;
    for (int member = 0; member < TEAM; member++) {
      next += firsts[member];
      firsts[member] = next - firsts[member];
    }
  }
  SYNC();
  float level = levels[JOB] / scales[JOB / frequencies];
  for (int wave = from, at = firsts[MEMBER]; wave < end; wave++) {
    if (x[wave] != 0 || y[wave] != 0) {
      lists[at++] = wave;
      lists[at++] = level * x[wave];
      lists[at++] = level * y[wave];
    }
  }
}

// The members that share the waves of one frequency.
#define SUMMERS (TEAM / MOST_FREQUENCIES)

// A job is a target. Each of its links is a model, whose slices are summed there, joined, and added
// with a weight. GpuWaveKernels.java has the layout of a model.
KERNEL waveSum(int firstJob, global const int *firstLinks, global const int *modelPlaces,
               global const int *models, global const float4 *cycles, global const float *starts,
               global const float *weights, global const float *taper, int span, int samples,
               int frequencies, int sliceCount, float leastCover, global float2 *scratch,
               global float *sums) {
  local float2 parts[TEAM];
  global float2 *joined = scratch + (long)JOB * samples;
  for (int link = firstLinks[JOB]; TOGETHER(link < firstLinks[JOB + 1]); link++) {
    global const int *model = models + modelPlaces[link];
    SHARE(s, samples) joined[s] = 0;
    for (int slice = 0; TOGETHER(slice < sliceCount); slice++) {
      global const int *list = model + slice * frequencies + min(MEMBER / SUMMERS, frequencies - 1);
      int end = MEMBER / SUMMERS < frequencies ? list[1] : 0;
      float2 sum = 0;
      for (int at = list[0] + 4 * (MEMBER % SUMMERS); at < end; at += 4 * SUMMERS) {
        int4 wave = vload4(0, model + at);
        float4 k = (float4)((short)wave.x, wave.x >> 16, (short)wave.y, wave.y >> 16);
        sum += times(as_float2(wave.zw), phasor(dot(k, cycles[link])));
      }
      parts[MEMBER] = sum;
      SYNC_ALL();
      float start = starts[(long)link * sliceCount + slice];
      int first = (int)floor(start);
      for (int s = max(0, -first) + MEMBER; s < min(span, samples - first); s += TEAM) {
        float2 step = phasor((s + first - start) / span), value = 0;
        for (int n = frequencies - 1; n >= 0; n--) {
          for (int part = 0; part < SUMMERS; part++) value += parts[n * SUMMERS + part];
          value = times(value, step);
        }
        joined[first + s] += taper[s] * (float2)(2 * value.x, taper[s]);
      }
      SYNC_ALL();
    }
    SHARE(s, samples) sums[(long)JOB * samples + s] += weights[link] * joined[s].x / (span * max(leastCover, joined[s].y));
  }
}
