package oct.kinematics;

import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import oct.survey.Position;
import oct.survey.Vector2;
import org.apache.commons.lang3.ArrayUtils;
import org.assertj.core.data.Offset;

/**
 * A seeded event at a node, some traces about it, and their times by the paper's equations. Times
 * are in samples, and the node lies at the origin with its offset along x.
 *
 * @param event its eight parameters, in the order of {@link Traveltime}
 */
public record Sighting(float[] event, float t0, float h0, List<Position> traces) {
  public static final int TRACES = 32;

  /** A thousandth of a sample, in times of up to a thousand. */
  public static final Offset<Float> CLOSE = within(1e-3f);

  /** Events with 3, 5 or 8 parameters. */
  public static List<Sighting> some(int parameters) {
    Random random = new Random(parameters);
    return Stream.generate(
            () -> {
              float[] event = {
                random.nextFloat(-0.15f, 0.15f),
                random.nextFloat(-0.15f, 0.15f),
                random.nextFloat(0.02f, 0.08f),
                random.nextFloat(-0.3f, 0.3f),
                random.nextFloat(-0.3f, 0.3f),
                random.nextFloat(-1, 1.5f),
                random.nextFloat(-0.7f, 0.7f),
                random.nextFloat(-1, 1.5f)
              };
              Arrays.fill(event, parameters, event.length, 0);
              float h0 = random.nextFloat(1000);
              List<Position> traces =
                  Stream.generate(
                          () ->
                              new Position(
                                  point(random, 150), point(random, 300).plus(new Vector2(h0, 0))))
                      .limit(TRACES)
                      .toList();
              return new Sighting(event, random.nextFloat(400, 900), h0, traces);
            })
        .limit(50)
        .toList();
  }

  private static Vector2 point(Random random, int size) {
    return new Vector2(random.nextInt(-size, size), random.nextInt(-size, size));
  }

  public Trajectory trajectory() {
    double s = event[Traveltime.SLOWNESS];
    return Trajectory.through(
        new Event(
            new Position(Vector2.ZERO, new Vector2(h0, 0)),
            t0,
            new Vector2(event[Traveltime.SLOPE_X], event[Traveltime.SLOPE_Y]),
            new Symmetric2(s, s * event[Traveltime.CROSS], s * (1 + event[Traveltime.ACROSS]))));
  }

  public float[] times() {
    double s = event[Traveltime.SLOWNESS];
    Symmetric2 curvature =
        new Symmetric2(
            s * event[Traveltime.CURVE_XX],
            s * event[Traveltime.CURVE_XY],
            s * event[Traveltime.CURVE_YY]);
    return each(trace -> trajectory().timeAt(trace, curvature));
  }

  /** How far each trace lies from the trajectory. */
  public float[] misses() {
    return each(
        trace ->
            trace.midpoint().distanceTo(trajectory().at(trace.halfOffset()).position().midpoint()));
  }

  public float[] surface() {
    float[] surface = new float[Traveltime.COEFFICIENTS];
    Traveltime.through(event, t0, h0, surface);
    return surface;
  }

  public SamplePath path() {
    return SamplePath.through(
        t0,
        h0,
        0,
        event[Traveltime.SLOPE_X],
        event[Traveltime.SLOPE_Y],
        event[Traveltime.SLOWNESS]);
  }

  /** Four rows: the midpoints' x and y, and the half-offsets'. */
  public float[] geometry() {
    return Stream.of(
            each(at -> at.midpoint().x()),
            each(at -> at.midpoint().y()),
            each(at -> at.halfOffset().x()),
            each(at -> at.halfOffset().y()))
        .reduce(ArrayUtils::addAll)
        .orElseThrow();
  }

  public float[] each(ToDoubleFunction<Position> value) {
    float[] values = new float[TRACES];
    for (int i = 0; i < TRACES; i++) {
      values[i] = (float) value.applyAsDouble(traces.get(i));
    }
    return values;
  }
}
