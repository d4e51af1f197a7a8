// The OCT operator with three parameters. oct.kinematics.Trajectory has it in doubles.
// Times are in sample intervals, midpoints are measured from the node's, and slowness is 4/V0^2.

// A trajectory: q, the zero-offset midpoint, the square of the zero-offset time, and the slowness.
typedef struct {
  float qx, qy, x, y, time2, slowness;
} Path;

// Where paths pass traces: the square of the distance in midpoint, and the time to read.
typedef struct {
  floats miss2, time;
} Meeting;

// g(h), of u = q.h.
#define STRETCH(u) (0.5f + sqrt(0.25f + (u) * (u)))

// tN0^2. An event exists where this is positive.
INLINE float nmoTime2(float t0, float hx, float hy, float slowness) {
  return t0 * t0 - slowness * (hx * hx + hy * hy);
}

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

// The square of the distance in midpoint at which a path with that g(h) passes. It sets q.(m - mCRP).
INLINE floats missOf(floats qx, floats qy, floats g, floats mx, floats my, floats hx, floats hy,
                     floats *downDip) {
  floats xi = (qx * hx + qy * hy) / g;
  floats dx = mx - xi * hx;
  floats dy = my - xi * hy;
  *downDip = qx * dx + qy * dy;
  return dx * dx + dy * dy;
}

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
