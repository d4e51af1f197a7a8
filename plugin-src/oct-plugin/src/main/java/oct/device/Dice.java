package oct.device;

/** Random numbers from a counter, as random.cl makes them: the same whatever ran before. */
public final class Dice {
  private int counter;

  /** Starts the numbers of one evaluation at one sample of the node with that key. */
  public void reset(int key, int sample, int evaluation) {
    counter = mix(mix(key + sample) + evaluation);
  }

  /** From 0 up to 1. */
  public float uniform() {
    counter += 0x9e3779b9;
    return (mix(counter) >>> 8) * 0x1p-24f;
  }

  /** From -1 up to 1. */
  public float signed() {
    return 2 * uniform() - 1;
  }

  public int below(int bound) {
    return (int) (uniform() * bound);
  }

  // The finalizer of MurmurHash3.
  private static int mix(int bits) {
    int x = (bits ^ bits >>> 16) * 0x85ebca6b;
    x = (x ^ x >>> 13) * 0xc2b2ae35;
    return x ^ x >>> 16;
  }
}
