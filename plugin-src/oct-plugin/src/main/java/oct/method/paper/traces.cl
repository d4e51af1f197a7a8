// Reading the layouts of Oversampled.java and TraceLists.java.

#define TRACE_ARGUMENTS global const float *values, int phases, int row

#define LIST_ARGUMENTS                                                                             \
  TRACE_ARGUMENTS, int samples, float startTime, global const float *radii,                        \
      global const float *halfOffsets, global const float *lines, global const int *onsets,        \
      global const int *firstBlocks, global const float *leastQ, global const float *geometry,     \
      global const int *starts

typedef struct {
  global const float *values;
  int phases, row;
} Traces;

// One node's traces, and its apertures at one sample.
typedef struct {
  Traces traces;
  global const float *leastQ, *geometry, *midpointRadii2, *offsetRadii2;
  global const int *starts, *firstBlocks;
  float startTime, hx, hy, lineX, lineY, midpointRadius2, offsetRadius2;
} Scan;

#define SCAN_OF(node)                                                                              \
  {{values, phases, row}, leastQ, geometry, radii, radii + (samples + BLOCK - 1) / BLOCK * BLOCK,  \
   starts, firstBlocks + 2 * node, startTime, halfOffsets[2 * node], halfOffsets[2 * node + 1],    \
   lines[2 * node], lines[2 * node + 1]}

INLINE void moveTo(Scan *scan, int sample) {
  scan->midpointRadius2 = scan->midpointRadii2[sample];
  scan->offsetRadius2 = scan->offsetRadii2[sample];
}

// The traces that a path can meet: the first, and the one after the last.
INLINE int2 spanFor(const Scan *scan, Path path) {
  global const int *list = scan->firstBlocks + (path.qx * scan->lineX + path.qy * scan->lineY < 0);
  float q = sqrt(path.qx * path.qx + path.qy * path.qy);
  int end = list[0];
  for (int left = list[1] - list[0]; left > 0; left /= 2) {
    // Floats that are not negative compare as their bits do, and this cannot become a branch.
    int beyond = ((as_int(q) & INT_MAX) - as_int(scan->leastQ[end + left / 2])) >> 31;
    end += ~beyond & (left - left / 2);
  }
  return (int2)(list[0], end) * BLOCK;
}

// Where the fields of the traces from that one on lie.
INLINE global const float *fieldsOf(const Scan *scan, uint trace) {
  return scan->geometry + trace / BLOCK * FIELDS * BLOCK + trace % BLOCK;
}

INLINE ints isInside(const Scan *scan, global const float *fields, floats miss2) {
  return (miss2 <= scan->midpointRadius2) & (LOAD(fields + OFFSET_MISS2) <= scan->offsetRadius2);
}

// Whether the traces hold signal at those times.
INLINE ints isLive(global const float *fields, floats time) {
  return (time >= LOAD(fields + FIRST_TIME)) & (time <= LOAD(fields + LAST_TIME));
}

// A trace's value at a fractional sample index, by a cubic through four points.
INLINE float valueAt(Traces traces, int start, float index) {
  float fine = FINE * index + WINDOW / 2 * traces.phases;
  int k = (int)fine;
  float f = fine - k;
  int column = (k - 1) / traces.phases;
  int phase = k - 1 - column * traces.phases;
  float p[4];
  for (int i = 0; i < 4; i++) {
    int wrapped = phase + i >= traces.phases;
    p[i] = traces.values[start + (phase + i - wrapped * traces.phases) * traces.row + column + wrapped];
  }
  float bend = (2 - f) * (p[0] - 2 * p[1] + p[2]) + (1 + f) * (p[1] - 2 * p[2] + p[3]);
  return p[1] + f * (p[2] - p[1]) - f * (1 - f) * bend * (1.0f / 6);
}

// Falls towards the rim of an aperture, given the squared distance in radii.
#define TAPER(distance2) (1 - 0.9f * (distance2))
