// The spreading of fitted windows on a GPU. Each member has one sample of a trace at a time, and
// gathers what reaches it, so that no two add to one place.

// The windows that are placed at once, and have a bit each in a word.
#define PLACED 32

typedef struct {
  uint reaching;
  int ats[PLACED], fines[PLACED];
  // Each wavelet lies between zeros, so that it can be shifted.
  float evaluated[(2 * PLACED + 1) * LENGTH];
} Placing;

// What a layer is spread with.
typedef struct {
  Layout layout;
  global const float *monomials, *taps, *tapers;
} Spreader;

INLINE void clearPlacing(local Placing *placing) {
  SHARE(i, (2 * PLACED + 1) * LENGTH) placing->evaluated[i] = 0;
}

// The value in a trace of so many fitted windows, at the member's sample after the first.
INLINE float spreadAt(const Spreader *with, local Placing *placing, global const float *fitted, int count,
                      int trace, int firstSample) {
  float sum = 0, cover = 0;
  for (int first = 0; TOGETHER(first < count); first += PLACED) {
    global const float *records = fitted + (long)first * RECORD;
    if (MEMBER == 0) placing->reaching = 0;
    SYNC();
    SHARE(w, min(PLACED, count - first)) {
      float c[COEFFICIENTS];
#pragma unroll
      for (int k = 0; k < COEFFICIENTS; k++) c[k] = records[w * RECORD + SURFACE + k];
      float start = startsIn(&with->layout, c, trace);
      int at = placing->ats[w] = (int)(start + 0.5f);
      placing->fines[w] = (int)((at - start + 1) * FRACTIONS + 0.5f);
      if (records[w * RECORD + GATE] > 0 && at > firstSample - LENGTH && at < firstSample + TEAM) {
        atomic_or(&placing->reaching, 1u << w);
      }
    }
    SYNC();
    uint reaching = placing->reaching;
    for (int w = ROW; w < PLACED; w += ROWS) {
      if (reaching >> w & 1) {
        float value = 0;
#pragma unroll
        for (int k = 0; k < TERMS - 1; k++) {
          value += with->monomials[(long)trace * TERMS + k] * records[w * RECORD + k * LENGTH + COLUMN];
        }
        placing->evaluated[(2 * w + 1) * LENGTH + COLUMN] = value;
      }
    }
    SYNC();
    for (; reaching != 0; reaching &= reaching - 1) {
      int w = lowestBit(reaching), s = firstSample + MEMBER - placing->ats[w];
      if (s >= 0 && s < LENGTH) {
        uint fine = placing->fines[w];
        local const float *from = placing->evaluated + (2 * w + 1) * LENGTH - 1 + fine / FRACTIONS - TAPS_BEFORE;
        sum += FILTERED(from + s, with->taps + fine % FRACTIONS * TAPS);
        cover += records[w * RECORD + GATE] * with->tapers[fine * LENGTH + s];
      }
    }
  }
  // Windows pile up where an event compresses time.
  return sum / max(cover, 1.0f);
}

// A job is a trace of a node that has windows. It adds a layer, times a factor, to the live samples.
KERNEL eventSpread(int firstJob, LAYOUT_ARGUMENTS, int margin, global float *restrict residual,
                   global const int *firstLive, global const int *live, global const float *monomials,
                   global const float *taps, global const float *tapers, global const int *blocks,
                   global const int *blockNodes, global const int *windowStarts,
                   global const float *fitted, float factor) {
  local Placing placing;
  Spreader with = {LAYOUT(LENGTH), monomials, taps, tapers};
  int block = blocks[JOB / BLOCK], trace = block * BLOCK + JOB % BLOCK;
  global const int *windows = windowStarts + blockNodes[block];
  clearPlacing(&placing);
  for (int first = margin; TOGETHER(first < stride - margin); first += TEAM) {
    float value = spreadAt(&with, &placing, fitted + (long)windows[0] * RECORD, windows[1] - windows[0], trace, first);
    if (isLive(firstLive, live, trace, first + MEMBER)) residual[(long)trace * stride + first + MEMBER] += factor * value;
  }
}

// A job is a target. Each of its links is a trace of the batch: one node's prediction, which is added
// with a weight. The predictions' energies follow all the sums.
KERNEL eventBlend(int firstJob, LAYOUT_ARGUMENTS, int margin, int samples, global const float *monomials,
                  global const float *taps, global const float *tapers, global const int *firstLinks,
                  global const int *links, global const float *linkWeights, global const int *blockNodes,
                  global const int *firstLayers, global const int *layerPlaces, global const int *layerSizes,
                  global const float *models, global const float *scales, int firstEnergy,
                  global float *restrict blended) {
  local Placing placing;
  local float room[TEAM];
  Spreader with = {LAYOUT(LENGTH), monomials, taps, tapers};
  global float *sums = blended + (long)JOB * samples;
  clearPlacing(&placing);
  SHARE(s, samples) sums[s] = 0;
  for (int link = firstLinks[JOB]; TOGETHER(link < firstLinks[JOB + 1]); link++) {
    int trace = links[link], node = blockNodes[trace / BLOCK];
    float energy = 0;
    for (int first = 0; TOGETHER(first < samples); first += TEAM) {
      float value = 0;
      for (int layer = firstLayers[node]; TOGETHER(layer < firstLayers[node + 1]); layer++) {
        value += spreadAt(&with, &placing, models + layerPlaces[layer], layerSizes[layer], trace, margin + first);
      }
      if (first + MEMBER < samples) {
        sums[first + MEMBER] += linkWeights[link] * value;
        energy += (scales[node] * value) * (scales[node] * value);
      }
    }
    energy = teamSum(energy, room);
    if (MEMBER == 0) blended[firstEnergy + trace] = energy;
  }
}
