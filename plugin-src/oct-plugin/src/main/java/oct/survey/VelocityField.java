package oct.survey;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Velocity at any midpoint and zero-offset time, from functions picked at some midpoints. Between
 * them it is linear along a line and bilinear on a grid, and it never leaves the range of the
 * picks. It is immutable, and the order in which the functions were given does not matter.
 */
public final class VelocityField {
  private final List<Vector2> places;
  private final List<VelocityFunction> functions;
  private final NaturalNeighbours neighbours;

  /** From one function or more, by their midpoints. */
  public VelocityField(Map<Vector2, VelocityFunction> picked) {
    if (picked.isEmpty()) {
      throw new IllegalArgumentException("a field needs a function");
    }
    List<Map.Entry<Vector2, VelocityFunction>> sorted =
        picked.entrySet().stream()
            .sorted(
                Map.Entry.comparingByKey(
                    Comparator.comparingDouble(Vector2::y).thenComparingDouble(Vector2::x)))
            .toList();
    places = sorted.stream().map(Map.Entry::getKey).toList();
    functions = sorted.stream().map(Map.Entry::getValue).toList();
    neighbours = new NaturalNeighbours(places);
  }

  /** The field that has the same function everywhere. */
  public static VelocityField uniform(VelocityFunction function) {
    return new VelocityField(Map.of(Vector2.ZERO, function));
  }

  /** The function at a midpoint. Ask once for each midpoint, and then sample what you get. */
  public VelocityFunction at(Vector2 midpoint) {
    NaturalNeighbours.Weights around = neighbours.at(midpoint);
    return VelocityFunction.blend(
        Arrays.stream(around.points()).mapToObj(functions::get).toList(), around.weights());
  }

  /** Where functions were picked. */
  public List<Vector2> places() {
    return places;
  }

  /** The slowest and the fastest velocity anywhere. */
  public VelocityRange range() {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    for (VelocityFunction function : functions) {
      for (int pick = 0; pick < function.size(); pick++) {
        all.accept(function.velocity(pick));
      }
    }
    return new VelocityRange(all.getMin(), all.getMax());
  }

  /** Sixteen hex digits that tell this field from one with any other pick. */
  public String digest() {
    long hash = 0;
    for (int i = 0; i < places.size(); i++) {
      hash = Hash.of(hash, places.get(i));
      VelocityFunction function = functions.get(i);
      for (int pick = 0; pick < function.size(); pick++) {
        hash = Hash.of(hash, new Vector2(function.time(pick), function.velocity(pick)));
      }
    }
    return HexFormat.of().toHexDigits(hash);
  }
}
