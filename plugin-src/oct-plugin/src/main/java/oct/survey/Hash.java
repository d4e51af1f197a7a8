package oct.survey;

/** Well-mixed 64-bit hashes of places, for choices that must not depend on the order of traces. */
public final class Hash {
  private Hash() {}

  public static long of(long seed, Position position) {
    return of(of(seed, position.midpoint()), position.halfOffset());
  }

  public static long of(long seed, Vector2 point) {
    // Adding zero turns -0.0 into 0.0.
    long first = mix(seed + Double.doubleToLongBits(point.x() + 0.0));
    return mix(first + Double.doubleToLongBits(point.y() + 0.0));
  }

  // The finalizer of SplitMix64.
  private static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
