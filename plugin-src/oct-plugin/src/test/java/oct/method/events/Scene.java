package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.Faults;
import oct.device.Engine;
import oct.flow.Parameters;
import oct.kinematics.Plane;
import oct.predictor.Gather;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** A small survey over events with exact times. A test changes what it is about. */
public final class Scene {
  static final Vector2 CENTRE = new Vector2(612_340, 9_410_870);
  static final double VELOCITY = 2000;
  static final Plane PLANE = new Plane(CENTRE, 800, new Vector2(0.2, -0.1), VELOCITY);

  /** A 25 Hz Ricker wavelet, with its time and its peak at each position. */
  record Arrival(ToDoubleFunction<Position> time, ToDoubleFunction<Position> amplitude) {
    static Arrival of(Plane plane) {
      return new Arrival(plane::timeAt, at -> 1);
    }
  }

  TimeAxis time = new TimeAxis(100, 0.004, 0.66);
  List<Arrival> arrivals = List.of(Arrival.of(PLANE));
  double noise;
  int events = 2;
  double gate = 3;
  double window = 0.18;
  boolean surfaceConsistent;
  Guide guide = Guide.NONE;
  Reach aperture = new Reach(100, 200);
  List<Position> recorded = scatter(1500, 120, 220);
  List<Position> targets = List.of(at(0, 0, 300, 0), at(30, -20, 340, 30), at(-25, 10, 260, -20));

  /** What befalls a trace between the earth and the file. */
  BiConsumer<Position, float[]> damage = (position, samples) -> {};

  /** What the three steps gave. */
  public record Result(
      Scene scene,
      List<NodeEvents> events,
      List<NodeStack<NodeModel>> stacks,
      List<Reconstruction> traces) {
    /** The energy of the true traces over that of the error. */
    public double decibels() {
      return 10 * Math.log10(product(scene.truth(), scene.truth()) / misfit(scene.truth()));
    }

    /** The share of some true traces that came out. */
    double gainOf(float[][] part) {
      return product(samples(), part) / product(part, part);
    }

    double misfit(float[][] wanted) {
      float[][] got = samples();
      return product(got, got) - 2 * product(got, wanted) + product(wanted, wanted);
    }

    float[][] samples() {
      return traces.stream().map(Reconstruction::samples).toArray(float[][]::new);
    }
  }

  /** Few enough traces for an interpreter, and noise up to both ends of the record. */
  public static Scene tiny() {
    var scene = new Scene();
    scene.time = new TimeAxis(20, 0.004, 0.81);
    scene.window = 0.09;
    scene.events = 1;
    scene.noise = 0.05;
    scene.surfaceConsistent = true;
    scene.recorded = scatter(14, 30, 60);
    scene.targets = List.of(at(0, 0, 300, 0));
    return scene;
  }

  static Position at(double x, double y, double hx, double hy) {
    return new Position(CENTRE.plus(new Vector2(x, y)), new Vector2(hx, hy));
  }

  static List<Position> scatter(int count, double m, double h) {
    var r = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                at(
                    r.nextDouble(-m, m),
                    r.nextDouble(-m, m),
                    300 + r.nextDouble(-h, h),
                    r.nextDouble(-h, h)))
        .toList();
  }

  EventPredictor predictor() {
    String given =
        Faults.text(
            "band=62 velocity=1400:3500 max-slope=0.0009 window=%s events=%s gate=%s midpoint-aperture=%s offset-aperture=%s surface-consistent=%s",
            1000 * window,
            events,
            gate,
            aperture.midpoint(),
            2 * aperture.halfOffset(),
            surfaceConsistent);
    return EventMethod.read(
        new Parameters(
            Stream.of(given.split(" ", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]))),
        time,
        LengthUnit.METRES);
  }

  float[] trace(Position position, List<Arrival> some) {
    float[] samples = new float[time.count()];
    for (Arrival arrival : some) {
      double centre = arrival.time.applyAsDouble(position);
      double amplitude = arrival.amplitude.applyAsDouble(position);
      for (int n = 0; n < samples.length; n++) {
        double u = Math.pow(Math.PI * 25 * (time.timeAt(n) - centre), 2);
        // The floor keeps the tails from underflowing to zeros, which would pass for mutes.
        samples[n] += (float) (amplitude * ((1 - 2 * u) * Math.exp(-u) + 1e-9));
      }
    }
    return samples;
  }

  float[][] truth() {
    return truthOf(arrivals);
  }

  float[][] truthOf(List<Arrival> some) {
    return targets.stream().map(at -> trace(at, some)).toArray(float[][]::new);
  }

  Gather gather() {
    List<Recorded> traces = new ArrayList<>();
    for (Position position : recorded) {
      float[] samples = trace(position, arrivals);
      var random = new Random(31L * position.hashCode());
      for (int n = 0; n < samples.length; n++) {
        samples[n] += (float) (noise * random.nextGaussian());
      }
      damage.accept(position, samples);
      traces.add(new Recorded(position, samples));
    }
    return new Gather(traces, guide);
  }

  List<Node> nodes() {
    return Node.at(predictor().nodes(targets::forEach), 0, predictor());
  }

  public Result run(Engine engine) {
    return finish(engine, predictor().estimate(engine, gather(), nodes()));
  }

  Result finish(Engine engine, List<NodeEvents> found) {
    List<NodeStack<NodeModel>> stacks = predictor().stack(engine, gather(), found);
    return new Result(
        this,
        found,
        stacks,
        predictor()
            .spread(
                engine,
                stacks.stream().flatMap(stack -> stack.model().stream()).toList(),
                targets));
  }

  static double product(float[][] a, float[][] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      for (int n = 0; n < a[i].length; n++) {
        sum += (double) a[i][n] * b[i][n];
      }
    }
    return sum;
  }
}
