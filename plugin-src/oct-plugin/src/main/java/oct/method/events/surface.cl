// The default method's traveltime surface. Traveltime.java has the formula, and Batch.java the layout.
// These kernels need no barriers: on a GPU each work-item has a window or a trace to itself.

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

// g(h). The lanes may hold surfaces or traces.
INLINE floats stretchOf(const floats *c, floats hx, floats hy, bool rough) {
  floats u = c[Q_X] * hx + c[Q_Y] * hy;
  return 0.5f + rootOf(0.25f + u * u, rough);
}

// The square of the time, given g(h). A plain surface has no terms in xy, and one slowness.
INLINE floats timeSquared(const floats *c, floats g, floats mx, floats my, floats hx, floats hy,
                          bool plain, bool rough) {
  floats xi = quotient(c[Q_X] * hx + c[Q_Y] * hy, g, rough);
  floats dx = mx - c[ZERO_X] - xi * hx;
  floats dy = my - xi * hy;
  floats nmo2 = c[ZERO_TIME2] * g;
  floats crp2 = plain ? nmo2 + c[S_XX] * (hx * hx + hy * hy)
                      : nmo2 + (c[S_XX] * hx + c[S_XY] * hy) * hx + c[S_YY] * hy * hy;
  floats curved = (plain ? c[C_XX] * dx : c[C_XX] * dx + c[C_XY] * dy) * dx + (c[C_YY] * dy * dy + crp2);
  // The square of crp + dip / crp, which needs no root.
  floats dip = (c[Q_X] * dx + c[Q_Y] * dy) * nmo2;
  return curved + dip * (2 + quotient(dip, crp2, rough));
}

INLINE floats startOf(const Layout *layout, floats time2, floats delay, bool rough) {
  floats start = rootOf(fabs(time2), rough) + delay + layout->shift;
  // Written so that even NaN ends within the limits.
  start = start > layout->earliest ? start : (floats)layout->earliest;
  return start < layout->latest ? start : (floats)layout->latest;
}

// For one surface, in the traces from that one on.
INLINE floats timesSquaredIn(const Layout *layout, const floats *c, int trace, bool rough) {
  floats hx = LOAD(FIELD(layout, HALF_OFFSET_X, trace));
  floats hy = LOAD(FIELD(layout, HALF_OFFSET_Y, trace));
  return timeSquared(c, stretchOf(c, hx, hy, rough), LOAD(FIELD(layout, MIDPOINT_X, trace)),
                     LOAD(FIELD(layout, MIDPOINT_Y, trace)), hx, hy, false, rough);
}

// Where exactly one surface's window starts in the traces from that one on.
INLINE floats startsIn(const Layout *layout, const floats *c, int trace) {
  floats times2 = timesSquaredIn(layout, c, trace, EXACT);
  return startOf(layout, times2, LOAD(FIELD(layout, DELAY, trace)), EXACT);
}

// The coefficients of the event that passes the node, at half-offset (h0, 0), at t0.
INLINE void surfaceThrough(const float *event, float t0, float h0, float *c) {
  float slowness = event[SLOWNESS];
  float nmo2 = max(nmoTime2(t0, h0, 0, slowness), 1.0f);
  float qx = event[SLOPE_X] * t0 / nmo2;
  float g = STRETCH(qx * h0);
  c[Q_X] = qx;
  c[Q_Y] = event[SLOPE_Y] * t0 / nmo2;
  c[ZERO_TIME2] = nmo2 / g;
  c[ZERO_X] = -qx * h0 / g * h0;
  c[S_XX] = slowness;
  c[S_XY] = 2 * slowness * event[CROSS];
  c[S_YY] = slowness * (1 + event[ACROSS]);
  c[C_XX] = slowness * event[CURVE_XX];
  c[C_XY] = 2 * slowness * event[CURVE_XY];
  c[C_YY] = slowness * event[CURVE_YY];
}
