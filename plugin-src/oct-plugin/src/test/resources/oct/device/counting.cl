// Each job counts its own runs, and takes long enough for the launches of several queues to overlap.
KERNEL counting(int firstJob, global volatile int *counts, int steps) {
  if (REHEARSAL) return;
  for (int i = 0; i < steps; i++) counts[JOB]++;
}
