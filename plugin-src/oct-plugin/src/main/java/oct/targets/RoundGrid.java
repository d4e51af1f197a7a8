package oct.targets;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import oct.survey.BinGrid;
import oct.survey.Numbers;
import oct.survey.Vector2;

/**
 * Brings a fitted grid to the round values that a surveyor chose, where the data cannot tell them
 * from it.
 */
final class RoundGrid {
  /** The steps that sizes, angles and coordinates are tried in, the roundest first. */
  private static final double[] STEPS = {5, 2.5, 1, 0.5, 0.25, 0.125, 0.1, 0.01};

  /** The share by which the mean square of the misses may grow. */
  private static final double MOST_GROWTH = 0.1;

  /** A place, and the indices of the bin that it is said to lie in. */
  record Sight(Vector2 indices, Vector2 place) {}

  private final BinGrid fitted;
  private final List<Sight> sights;

  /** The grid turns about this, so that its middle stays where it is. */
  private final Vector2 middle;

  private BinGrid best;

  private RoundGrid(BinGrid fitted, List<Sight> sights) {
    this.fitted = fitted;
    this.sights = sights;
    middle =
        sights.stream()
            .map(Sight::indices)
            .reduce(Vector2.ZERO, Vector2::plus)
            .times(1.0 / sights.size());
    best = fitted;
  }

  static BinGrid near(BinGrid fitted, List<Sight> sights) {
    return new RoundGrid(fitted, sights).rounded();
  }

  private BinGrid rounded() {
    tryEach(step -> square(Vector2.towards(to(step, best.alongInline().azimuth()))));
    tryEach(step -> with(resized(best.alongInline(), step), best.acrossInline()));
    tryEach(step -> with(best.alongInline(), resized(best.acrossInline(), step)));
    tryEach(
        step ->
            new BinGrid(
                new Vector2(to(step, best.origin().x()), to(step, best.origin().y())),
                best.alongInline(),
                best.acrossInline(),
                best.crosslines(),
                best.inlines(),
                best.firstCrossline(),
                best.firstInline()));
    return best;
  }

  private void tryEach(DoubleFunction<BinGrid> inSteps) {
    best = DoubleStream.of(STEPS).mapToObj(inSteps).filter(this::fits).findFirst().orElse(best);
  }

  private boolean fits(BinGrid bins) {
    return squares(bins) <= (1 + MOST_GROWTH) * squares(fitted) + 1e-9 * sights.size()
        && strays(bins) <= strays(fitted) + sights.size() / 200;
  }

  private double squares(BinGrid bins) {
    return misses(bins).mapToDouble(miss -> miss.dot(miss)).sum();
  }

  private long strays(BinGrid bins) {
    return misses(bins)
        .filter(miss -> Math.max(Math.abs(miss.x()), Math.abs(miss.y())) > 0.501)
        .count();
  }

  private Stream<Vector2> misses(BinGrid bins) {
    return sights.stream().map(sight -> bins.indicesOf(sight.place).minus(sight.indices));
  }

  private BinGrid square(Vector2 direction) {
    return with(
        direction.times(best.alongInline().length()),
        direction
            .left()
            .times(
                Math.copySign(
                    best.acrossInline().length(), direction.left().dot(best.acrossInline()))));
  }

  private BinGrid with(Vector2 along, Vector2 across) {
    Vector2 origin =
        fitted
            .centre(middle.x(), middle.y())
            .minus(along.times(middle.x()))
            .minus(across.times(middle.y()));
    return new BinGrid(
        origin,
        along.plus(Vector2.ZERO),
        across.plus(Vector2.ZERO),
        best.crosslines(),
        best.inlines(),
        best.firstCrossline(),
        best.firstInline());
  }

  private static Vector2 resized(Vector2 side, double step) {
    return new Vector2(side.x() / side.length(), side.y() / side.length())
        .times(to(step, side.length()));
  }

  private static double to(double step, double value) {
    return Numbers.round(Math.rint(value / step) * step, 15);
  }
}
