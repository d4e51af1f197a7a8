package oct.tuning;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import oct.surface.Surface;

/**
 * The surface as the blind test may know it: for withheld traces, one that was fitted without them.
 */
final class Ground {
  static final Ground NONE = new Ground(Surface.NONE, group -> Surface.NONE);

  final Surface whole;

  private final IntFunction<Surface> fitWithout;
  private final Map<Integer, Surface> withoutGroup = new HashMap<>();

  Ground(Surface whole, IntFunction<Surface> fitWithout) {
    this.whole = whole;
    this.fitWithout = fitWithout;
  }

  Surface without(int group) {
    return withoutGroup.computeIfAbsent(group, fitWithout::apply);
  }
}
