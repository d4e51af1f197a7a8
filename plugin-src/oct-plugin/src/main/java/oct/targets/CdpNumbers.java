package oct.targets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.survey.BinGrid;
import oct.survey.Vector2;

/** A survey's own numbers for the bins of a grid: that of the first bin, and the steps from it. */
public record CdpNumbers(long first, long perCrossline, long perInline) {
  /** A place, and the number that the survey gives to its bin. */
  public record Mark(Vector2 place, long cdp) {}

  static CdpNumbers of(double[] note) {
    return new CdpNumbers((long) note[0], (long) note[1], (long) note[2]);
  }

  String asNote() {
    return first + "," + perCrossline + "," + perInline;
  }

  long at(double crossline, double inline) {
    return first + perCrossline * (long) crossline + perInline * (long) inline;
  }

  /** The rule that at least that share of the marks follow, if it gives no two bins one number. */
  static Optional<CdpNumbers> fit(List<Mark> marks, Grid grid, double share) {
    List<Mark> binned =
        marks.stream().map(mark -> new Mark(grid.binOf(mark.place), mark.cdp)).toList();
    CdpNumbers steps =
        new CdpNumbers(
            0, step(binned, Vector2::x, Vector2::y), step(binned, Vector2::y, Vector2::x));
    CdpNumbers rule =
        new CdpNumbers(
            commonest(
                binned.stream().map(mark -> mark.cdp - steps.at(mark.place.x(), mark.place.y()))),
            steps.perCrossline,
            steps.perInline);
    long following =
        binned.stream().filter(mark -> mark.cdp == rule.at(mark.place.x(), mark.place.y())).count();
    return Optional.of(rule)
        .filter(
            own ->
                following > 1
                    && following >= share * marks.size()
                    && own.isDistinctOn(grid.bins()));
  }

  /** The usual change from bin to bin along an axis, between marks on one line. */
  private static long step(
      List<Mark> marks, ToDoubleFunction<Vector2> along, ToDoubleFunction<Vector2> across) {
    Map<Double, Mark> lastOnLine = new HashMap<>();
    List<Long> steps = new ArrayList<>();
    for (Mark mark : marks) {
      Mark other = lastOnLine.put(across.applyAsDouble(mark.place), mark);
      if (other != null && !other.place.equals(mark.place)) {
        steps.add(
            Math.round(
                (double) (mark.cdp - other.cdp)
                    / along.applyAsDouble(mark.place.minus(other.place))));
      }
    }
    return commonest(steps.stream());
  }

  private static long commonest(Stream<Long> values) {
    return values
        .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0L);
  }

  private boolean isDistinctOn(BinGrid bins) {
    return (Math.abs(perCrossline) == 1
            && (bins.inlines() == 1 || Math.abs(perInline) >= bins.crosslines()))
        || (Math.abs(perInline) == 1
            && (bins.crosslines() == 1 || Math.abs(perCrossline) >= bins.inlines()));
  }
}
