package oct.method.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.flow.Parameters;
import oct.kinematics.Plane;
import oct.predictor.Attribute;
import oct.predictor.Binding;
import oct.predictor.Gather;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.survey.Aperture;
import oct.survey.Apertures;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** A small survey over a dipping plane, far from the origin. A test changes what it is about. */
public final class Scene {
  static final Vector2 CENTRE = new Vector2(612_340, 9_410_870);
  static final Position NODE = at(0, 0, 300, 0);
  static final double VELOCITY = 2000;

  TimeAxis time = new TimeAxis(60, 0.004, 0.74);
  int evaluations = 128;
  Plane plane = new Plane(CENTRE, 800, new Vector2(0.4, -0.25), VELOCITY);
  ToDoubleFunction<Position> arrival = position -> plane.timeAt(position);
  double amplitude = 1;
  double noise;
  double window = 0.04;
  PaperSettings.Search search = PaperSettings.Search.ENS;
  Apertures searchApertures = apertures(40, 150);
  Apertures stackApertures = searchApertures;
  boolean reciprocity = true;
  List<Position> recorded = scatter(1500, 100, 150);
  List<Position> nodes = List.of(NODE, at(20, 0, 300, 0), at(0, 0, 325, 0), at(0, 20, 275, 0));

  /** What the three steps gave. */
  public record Result(
      List<NodeEvents> events, List<NodeStack<StackedTrace>> stacks, List<Reconstruction> traces) {
    float[] attribute(Attribute attribute) {
      return events.get(0).tracks().get(0).get(attribute);
    }

    float[] stacked() {
      return stacks.get(0).trace().samples();
    }

    public float[] spread() {
      return traces.get(0).samples();
    }
  }

  /** Few enough traces for an interpreter, and noise up to both ends of the record. */
  public static Scene tiny() {
    var scene = new Scene();
    scene.time = new TimeAxis(19, 0.004, 0.82);
    scene.evaluations = 72;
    scene.noise = 0.1;
    scene.recorded = scatter(20, 30, 60);
    scene.nodes = List.of(NODE, at(10, 0, 310, 0));
    return scene;
  }

  static Position at(double x, double y, double hx, double hy) {
    return new Position(CENTRE.plus(new Vector2(x, y)), new Vector2(hx, hy));
  }

  static Apertures apertures(double midpoint, double halfOffset) {
    return new Apertures(Aperture.constant(midpoint), Aperture.constant(halfOffset));
  }

  /** Random positions about the node, so far each way in midpoint and in half-offset. */
  static List<Position> scatter(int count, double m, double h) {
    return random(
        count,
        r ->
            at(
                r.nextDouble(-m, m),
                r.nextDouble(-m, m),
                300 + r.nextDouble(-h, h),
                r.nextDouble(-h, h)));
  }

  static List<Position> random(int count, Function<Random, Position> draw) {
    var random = new Random(1);
    return IntStream.range(0, count).mapToObj(i -> draw.apply(random)).toList();
  }

  PaperPredictor predictor() {
    PaperSettings settings =
        new PaperMethod()
            .read(
                new Parameters(
                    Map.of(
                        "velocity", "1500:3500", "max-slope", "0.0008", "spread-aperture", "15")),
                time,
                LengthUnit.METRES)
            .settings();
    Map<String, Object> changes =
        Map.of(
            "window",
            1000 * window,
            "search",
            search,
            "evaluations",
            evaluations,
            "reciprocity",
            reciprocity,
            "midpoint-aperture",
            searchApertures.midpoint(),
            "offset-aperture",
            searchApertures.halfOffset().times(2),
            "stack-midpoint-aperture",
            stackApertures.midpoint(),
            "stack-offset-aperture",
            stackApertures.halfOffset().times(2));
    for (var change : changes.entrySet()) {
      settings = Binding.with(settings, change.getKey(), change.getValue());
    }
    return new PaperPredictor(time, settings);
  }

  /** A Ricker wavelet of 25 Hz. */
  float[] truth(Position position) {
    float[] samples = new float[time.count()];
    double centre = arrival.applyAsDouble(position);
    for (int n = 0; n < samples.length; n++) {
      double u = Math.pow(Math.PI * 25 * (time.timeAt(n) - centre), 2);
      samples[n] = (float) (amplitude * (1 - 2 * u) * Math.exp(-u));
    }
    return samples;
  }

  /** The sample nearest to the first node's arrival. */
  int peak() {
    return (int) Math.round(time.indexOf(arrival.applyAsDouble(nodes.get(0))));
  }

  Gather gather() {
    var random = new Random(2);
    List<Recorded> traces = new ArrayList<>();
    for (Position position : recorded) {
      float[] samples = truth(position);
      for (int n = 0; n < samples.length; n++) {
        samples[n] += (float) (noise * random.nextGaussian());
      }
      traces.add(new Recorded(position, samples));
    }
    return new Gather(traces);
  }

  List<Node> numberedNodes() {
    return Node.at(nodes, 0, predictor());
  }

  static List<StackedTrace> modelsOf(List<NodeStack<StackedTrace>> stacks) {
    return stacks.stream().flatMap(stack -> stack.model().stream()).toList();
  }

  public Result run(Engine engine) {
    return run(engine, gather());
  }

  Result run(Engine engine, Gather gather) {
    List<NodeEvents> events = predictor().estimate(engine, gather, numberedNodes());
    List<NodeStack<StackedTrace>> stacks = predictor().stack(engine, gather, events);
    return new Result(events, stacks, predictor().spread(engine, modelsOf(stacks), nodes));
  }

  /** The energy of what is wanted over that of the error. */
  static double decibels(float[] got, float[] wanted) {
    double signal = 0;
    double error = 0;
    for (int n = 0; n < wanted.length; n++) {
      signal += Math.pow(wanted[n], 2);
      error += Math.pow((double) got[n] - wanted[n], 2);
    }
    return 10 * Math.log10(signal / error);
  }
}
