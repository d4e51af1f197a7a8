package oct.bench;

/** Loops that do one thing, as fast as a core can. Each returns a sum that proves it was done. */
interface Probes {
  /** The sums that run side by side: enough to keep three pipes of four stages full. */
  int CHAINS = 12;

  /** The vectors that are loaded in a step. */
  int LOADS = 4;

  /** The floats in a vector. */
  int lanes();

  /** Adds a times b so many times to each lane of each chain. Chain k starts at k. */
  float multiplyAdds(float a, float b, int steps);

  /** Adds up so many floats, a whole number of steps, from {@code first} on. */
  float loads(float[] values, int first, int count);
}
