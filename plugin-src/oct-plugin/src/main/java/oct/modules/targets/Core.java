package oct.modules.targets;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.ToDoubleFunction;
import oct.modules.settings.Numbers;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.Vector2;
import org.apache.logging.log4j.LogManager;

/** A survey without its wild traces: those far outside the circle that holds most of it. */
final class Core {
  private static final int SAMPLE = 4096;
  private static final double WILD = 5;

  /** Positions that can be gone through many times, in any order, with their trace numbers. */
  interface Traces {
    void forEach(ObjLongConsumer<Position> visitor);
  }

  private final Traces traces;
  private final Vector2 centre;
  private final double limit;
  private final List<Position> sample;

  Core(Traces traces) {
    this.traces = traces;
    TreeMap<Long, Position> chosen = new TreeMap<>();
    traces.forEach(
        (position, number) -> {
          long key = Hash.of(0, position);
          if (chosen.size() < SAMPLE || key < chosen.lastKey()) {
            chosen.put(key, position);
            if (chosen.size() > SAMPLE) {
              chosen.pollLastEntry();
            }
          }
        });
    List<Position> all = List.copyOf(chosen.values());
    centre =
        new Vector2(
            quantile(all, p -> p.midpoint().x(), 0.5), quantile(all, p -> p.midpoint().y(), 0.5));
    limit = WILD * quantile(all, this::radius, 0.8);
    sample = all.stream().filter(position -> radius(position) <= limit).toList();
  }

  Vector2 centre() {
    return centre;
  }

  /** Some positions from all over it, the same whatever their order. */
  List<Position> sample() {
    return sample;
  }

  void forEach(Consumer<Position> visitor) {
    traces.forEach(
        (position, number) -> {
          if (radius(position) <= limit) {
            visitor.accept(position);
          }
        });
  }

  void warnOfWildTraces() {
    TreeMap<Long, Position> first = new TreeMap<>();
    long[] count = {0};
    traces.forEach(
        (position, number) -> {
          if (radius(position) > limit) {
            count[0]++;
            first.put(number, position);
            first.tailMap(first.firstKey(), false).clear();
          }
        });
    first.forEach(
        (number, wild) ->
            LogManager.getLogger(Core.class)
                .warn(
                    "Trace {} lies far from the survey, with its source at {} and its receiver at"
                        + " {}{}. The grid takes no account of such traces. Check their coordinates.",
                    number,
                    Numbers.coordinates(",", wild.source().x(), wild.source().y()),
                    Numbers.coordinates(",", wild.receiver().x(), wild.receiver().y()),
                    count[0] > 1 ? ", and so do " + (count[0] - 1) + " more" : ""));
  }

  private double radius(Position position) {
    return Math.max(position.source().distanceTo(centre), position.receiver().distanceTo(centre));
  }

  private static double quantile(List<Position> all, ToDoubleFunction<Position> of, double part) {
    return all.stream().mapToDouble(of).sorted().toArray()[(int) (part * all.size())];
  }
}
