// Like a search's inner loop: it reads windows at scattered places, and takes roots.

KERNEL probe(int firstJob, global const float *samples, global float *sums) {
  if (REHEARSAL) return;
  SHARE(i, WIDTH / LANES) {
    floats sum = 0;
    uint dice = JOB;
    for (int step = 0; step < STEPS; step++) {
      floats values = LOAD(samples + rollBelow(&dice, SAMPLES - WIDTH) + i * LANES);
      sum += values * sqrt(values * values + 1);
    }
    STORE(sum, sums + JOB * WIDTH + i * LANES);
  }
}
