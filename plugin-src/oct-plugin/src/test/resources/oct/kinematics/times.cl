// The times of some traces by each form of the operator, in rows, and their distances from the path.
KERNEL times(int firstJob, global const float *given, float t0, float h0, int count,
             global const float *at, global float *to) {
  if (REHEARSAL || MEMBER > 0) return;
  float event[PARAMETERS], surface[COEFFICIENTS];
  floats c[COEFFICIENTS];
  for (int k = 0; k < PARAMETERS; k++) event[k] = given[k];
  surfaceThrough(event, t0, h0, surface);
  for (int k = 0; k < COEFFICIENTS; k++) c[k] = surface[k];
  Path path = pathThrough(t0, h0, 0, event[SLOPE_X], event[SLOPE_Y], event[SLOWNESS]);
  for (int i = 0; i < count; i += LANES) {
    floats mx = LOAD(at + i), my = LOAD(at + count + i);
    floats hx = LOAD(at + 2 * count + i), hy = LOAD(at + 3 * count + i);
    floats g = stretchOf(c, hx, hy);
    Meeting meeting = meet(path, mx, my, hx, hy);
    STORE(sqrt(timeSquared(c, g, mx, my, hx, hy, false, EXACT)), to + i);
    STORE(sqrt(timeSquared(c, g, mx, my, hx, hy, true, EXACT)), to + count + i);
    STORE(meeting.time, to + 2 * count + i);
    STORE(sqrt(meeting.miss2), to + 3 * count + i);
  }
}
