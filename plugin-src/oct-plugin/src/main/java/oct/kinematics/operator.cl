// The OCT operator. The equations have the paper's numbers, and Trajectory.java has them in doubles.
// Times are in sample intervals, midpoints are measured from the node's, and slowness is 4/V0^2.

// Three parameters, as in SamplePath.java.

// A trajectory: q, the zero-offset midpoint, the square of the zero-offset time, and the slowness.
typedef struct {
  float qx, qy, x, y, time2, slowness;
} Path;

// Where paths pass traces: the square of the distance in midpoint, and the time to read.
typedef struct {
  floats miss2, time;
} Meeting;

// g(h), of u = q.h. It is 1/(1 - xi^2), and the xi of equation 52 is u / g(h).
#define STRETCH(u) (0.5f + sqrt(0.25f + (u) * (u)))

// tN0^2, equation 51. An event exists where this is positive.
INLINE float nmoTime2(float t0, float hx, float hy, float slowness) {
  return t0 * t0 - slowness * (hx * hx + hy * hy);
}

// q is equation 50, the zero-offset midpoint 55, and the zero-offset time 44.
INLINE Path pathThrough(float t0, float hx, float hy, float slopeX, float slopeY, float slowness) {
  float nmo2 = nmoTime2(t0, hx, hy, slowness);
  float scale = t0 / nmo2;
  float qx = slopeX * scale;
  float qy = slopeY * scale;
  float u = qx * hx + qy * hy;
  float shrink = 1 / STRETCH(u);
  Path path = {qx, qy, -u * shrink * hx, -u * shrink * hy, nmo2 * shrink, slowness};
  return path;
}

// In what follows the lanes may hold paths or traces, and midpoints are measured from the
// zero-offset one.

// The square of the distance in midpoint at which a path with that g(h) passes, by equations 56
// and 62. It sets q.(m - mCRP).
INLINE floats missOf(floats qx, floats qy, floats g, floats mx, floats my, floats hx, floats hy,
                     floats *downDip) {
  floats xi = (qx * hx + qy * hy) / g;
  floats dx = mx - xi * hx;
  floats dy = my - xi * hy;
  *downDip = qx * dx + qy * dy;
  return dx * dx + dy * dy;
}

// Equation 63, from the tN^2 of equation 57, the tCRP of 64 and the aCRP of 60.
INLINE floats timeOf(floats nmo2, floats slowness, floats downDip, floats hx, floats hy) {
  floats crp = sqrt(nmo2 + slowness * (hx * hx + hy * hy));
  return crp + downDip * nmo2 / crp;
}

INLINE Meeting meetLanes(floats qx, floats qy, floats time2, floats slowness, floats mx, floats my,
                         floats hx, floats hy) {
  floats g = STRETCH(qx * hx + qy * hy), downDip;
  floats miss2 = missOf(qx, qy, g, mx, my, hx, hy, &downDip);
  Meeting meeting = {miss2, timeOf(time2 * g, slowness, downDip, hx, hy)};
  return meeting;
}

INLINE Meeting meet(Path path, floats mx, floats my, floats hx, floats hy) {
  return meetLanes(path.qx, path.qy, path.time2, path.slowness, mx - path.x, my - path.y, hx, hy);
}

// Five and eight parameters, for a program that has the layout of Traveltime.java.
#ifdef COEFFICIENTS

// The coefficients of the event that passes the node, at half-offset (h0, 0), at t0.
// They follow from the same equations as a path.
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

// A program for one datum has fewer coefficients, and pays nothing for the second.
#define TWO_DATUMS (COEFFICIENTS > ON_ONE_DATUM)

// The same for a node whose receiver lies deeper than its source, in water of that slowness.
INLINE void surfaceAtDepth(const float *event, float t0, float h0, float depth, float water, float *c) {
#if TWO_DATUMS
  float side = event[SIDE], slowness = event[SLOWNESS];
  float skew = -side * depth * slowness * t0 /
               (2 * max(water, 1e-9f) * sqrt(max(nmoTime2(t0, h0, 0, slowness), 1.0f)));
  c[B_X] = skew * event[SLOPE_X];
  c[B_Y] = skew * event[SLOPE_Y];
  float along = (t0 * event[SLOPE_X] + copysign(slowness * h0, depth)) / 2;
  float across = t0 * event[SLOPE_Y] / 2;
  c[B_Z] = 2 * side * sqrt(max(t0 * t0 * water * water - along * along - across * across, 0.0f));
  c[B_ZZ] = side * side * water * water;
  if (side != 0) t0 = sqrt(max(t0 * t0 - c[B_X] * h0, 1.0f));
#endif
  surfaceThrough(event, t0, h0, c);
}

// The square of a time, with what two datums add where the deeper station is so much lower.
INLINE floats withDatums(floats time2, const floats *c, floats hx, floats hy, floats lower) {
#if TWO_DATUMS
  time2 += c[B_X] * hx + c[B_Y] * hy + (c[B_Z] + c[B_ZZ] * lower) * lower;
#endif
  return time2;
}

// g(h). The lanes may hold surfaces or traces.
INLINE floats stretchOf(const floats *c, floats hx, floats hy) {
  floats u = c[Q_X] * hx + c[Q_Y] * hy;
  return STRETCH(u);
}

// The square of the time, given g(h): equation 63 with the tCRP of equation 58, and the curvature.
// A plain surface has no terms in xy, and one slowness.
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

#endif
