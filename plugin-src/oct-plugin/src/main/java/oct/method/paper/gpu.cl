// Scoring a generation on a GPU. Each candidate has a row of members, which first try neighbouring
// traces, and then read neighbouring points of each window that was met.

#define ROW_LENGTH (TEAM / POPULATION)
#define POINTS (WINDOW / ROW_LENGTH)

// The traces that are tried between two barriers, and have a bit each in a word.
#define RUN 32

// What the members pass to each other.
typedef struct {
  int windows[POPULATION][RUN + 1];
  uint met[TEAM];
  int inside[TEAM];
  float stacked[TEAM], energy[TEAM];
} Desk;

// Scores so many candidates.
INLINE void scoreAll(const Scan *scan, local Desk *desk, local const Candidate *candidates, int count,
                     global const float *window, float fairFold, float slopePrice, local Individual *scored) {
  int row = MEMBER / ROW_LENGTH, column = MEMBER % ROW_LENGTH, longest = 0, inside = 0, fold = 0;
  for (int i = 0; i < count; i++) longest = max(longest, candidates[i].span.hi - candidates[i].span.lo);
  int2 span = row < count ? candidates[row].span : (int2)0;
  float sums[POINTS] = {0}, squares[POINTS] = {0};
  for (int done = 0; TOGETHER(done < longest); done += RUN) {
    uint met = 0;
    for (int i = column; i < min(RUN, span.hi - span.lo - done); i += ROW_LENGTH) {
      global const float *at = fieldsOf(scan, span.lo + done + i);
      Meeting meeting = meet(candidates[row].path, at[MIDPOINT_X], at[MIDPOINT_Y], at[HALF_OFFSET_X], at[HALF_OFFSET_Y]);
      bool within = isInside(scan, at, meeting.miss2);
      inside += within;
      if (within && isLive(at, meeting.time)) {
        desk->windows[row][i] = scan->starts[span.lo + done + i] + windowsAt(scan, meeting.time);
        met |= 1u << i;
      }
    }
    desk->met[MEMBER] = met;
    SYNC();
    for (int other = 0; other < ROW_LENGTH; other++) met |= desk->met[row * ROW_LENGTH + other];
    fold += popcount(met);
    for (; met != 0; met &= met - 1) {
      global const float *points = scan->traces.values + desk->windows[row][lowestBit(met)] + column;
#pragma unroll
      for (int k = 0; k < POINTS; k++) {
        sums[k] += points[k * ROW_LENGTH];
        squares[k] += points[k * ROW_LENGTH] * points[k * ROW_LENGTH];
      }
    }
  }
  float stacked = 0, energy = 0;
#pragma unroll
  for (int k = 0; k < POINTS; k++) {
    stacked += window[k * ROW_LENGTH + column] * sums[k] * sums[k];
    energy += window[k * ROW_LENGTH + column] * squares[k];
  }
  desk->stacked[MEMBER] = stacked;
  desk->energy[MEMBER] = energy;
  desk->inside[MEMBER] = inside;
  SYNC();
  if (column == 0 && row < count) {
    for (int other = MEMBER + 1; other < MEMBER + ROW_LENGTH; other++) {
      stacked += desk->stacked[other];
      energy += desk->energy[other];
      inside += desk->inside[other];
    }
    scored[row] = judged(candidates[row].genes, stacked, energy, inside, fold, fairFold, slopePrice);
  }
  SYNC();
}
