// Reads what a neighbour writes, with no barrier between, and one float past the end.
KERNEL faulty(int firstJob, global float *values) { values[MEMBER] = values[MEMBER + 1] + JOB; }
