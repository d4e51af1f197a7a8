package oct.targets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.ToDoubleFunction;
import oct.spool.Spool;
import oct.survey.Hash;
import oct.survey.HashSample;
import oct.survey.Numbers;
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

    static Traces in(Spool spool) {
      return to -> spool.forEach(entry -> to.accept(entry.position(), entry.number()));
    }
  }

  private final Traces traces;
  private final Vector2 centre;
  private final double limit;
  private final List<Position> sample;

  Core(Traces traces) {
    this.traces = traces;
    HashSample<Position> chosen = new HashSample<>(SAMPLE);
    traces.forEach((position, number) -> chosen.offer(Hash.of(0, position), () -> position));
    List<Position> all = List.copyOf(chosen.members());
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

  /** Names the first wild trace, if there is one, as one of these traces and with this advice. */
  void warnOfWildTraces(String kind, String advice) {
    var wild =
        new Object() {
          long count;
          long number = Long.MAX_VALUE;
          Position first = sample.get(0);
        };
    traces.forEach(
        (position, number) -> {
          if (radius(position) > limit) {
            wild.count++;
            wild.first = number < wild.number ? position : wild.first;
            wild.number = Math.min(number, wild.number);
          }
        });
    if (wild.count > 0) {
      LogManager.getLogger(Core.class)
          .warn(
              "{} {} lies far from the survey, with its source at {} and its receiver at {}{}. {}",
              kind,
              wild.number,
              text(wild.first.source()),
              text(wild.first.receiver()),
              wild.count > 1 ? ", and so do " + (wild.count - 1) + " more" : "",
              advice);
    }
  }

  private static String text(Vector2 point) {
    return Numbers.coordinates(",", point.x(), point.y());
  }

  private double radius(Position position) {
    return Math.max(position.source().distanceTo(centre), position.receiver().distanceTo(centre));
  }

  private static double quantile(List<Position> all, ToDoubleFunction<Position> of, double part) {
    return all.stream().mapToDouble(of).sorted().toArray()[(int) (part * all.size())];
  }
}
