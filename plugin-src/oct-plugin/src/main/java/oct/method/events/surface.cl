// Where a window starts in the traces of a batch. operator.cl has the times, and Batch.java the layout.

#define NOINLINE static __attribute__((noinline))

// The samples of a window, a piece at a time.
#define ACROSS_WINDOW(s, samples) for (int s = 0; s < (samples); s += PIECE)

// Where the traces of a batch lie, and where in them a window may start.
typedef struct {
  global const float *geometry;
  int traces, stride;
  float shift, earliest, latest;
} Layout;

#define LAYOUT_ARGUMENTS \
  global const float *geometry, int traces, int stride, float zero, float earliest, float latest
#define LAYOUT(samples) {geometry, traces, stride, zero - ((samples)-1) / 2.0f, earliest, latest}
#define FIELD(layout, name, trace) ((layout)->geometry + (name) * (layout)->traces + (trace))

INLINE void inAllLanes(const float *surface, floats *c) {
#pragma unroll
  for (int k = 0; k < COEFFICIENTS; k++) c[k] = surface[k];
}

INLINE floats startOf(const Layout *layout, floats time2, floats delay) {
  floats start = sqrt(fabs(time2)) + delay + layout->shift;
  // Written so that even NaN ends within the limits.
  start = start > layout->earliest ? start : (floats)layout->earliest;
  return start < layout->latest ? start : (floats)layout->latest;
}

// For one surface, in the traces from that one on.
INLINE floats timesSquaredIn(const Layout *layout, const floats *c, int trace, bool rough) {
  floats hx = LOAD(FIELD(layout, HALF_OFFSET_X, trace));
  floats hy = LOAD(FIELD(layout, HALF_OFFSET_Y, trace));
  floats time2 = timeSquared(c, stretchOf(c, hx, hy), LOAD(FIELD(layout, MIDPOINT_X, trace)),
                             LOAD(FIELD(layout, MIDPOINT_Y, trace)), hx, hy, false, rough);
  return withDatums(time2, c, hx, hy, LOAD(FIELD(layout, LOWER, trace)));
}

// Where exactly one surface's window starts in the traces from that one on.
INLINE floats startsIn(const Layout *layout, const floats *c, int trace) {
  floats times2 = timesSquaredIn(layout, c, trace, EXACT);
  return startOf(layout, times2, LOAD(FIELD(layout, DELAY, trace)));
}

// Eight pieces, each read a sample later than the last, summed with their taps.
#define TAP(read, from, taps, k) read(from, k) * (taps)[k]
#define FOUR_TAPS(read, from, taps, k) \
  (TAP(read, from, taps, k) + TAP(read, from, taps, k + 1) + TAP(read, from, taps, k + 2) + TAP(read, from, taps, k + 3))
#define FILTERED_BY(read, from, taps) (FOUR_TAPS(read, from, taps, 0) + FOUR_TAPS(read, from, taps, 4))

// The samples from there on, in any address space, filtered with eight taps.
#define IN_MEMORY(from, k) LOAD_PIECE((from) + (k))
#define FILTERED(from, taps) FILTERED_BY(IN_MEMORY, from, taps)
