package oct.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import oct.flow.Parameters;
import oct.predictor.Attribute;
import oct.predictor.Gather;
import oct.predictor.NodeEvents;
import oct.survey.Position;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.synthetic.Earth;
import oct.synthetic.Medium;
import oct.synthetic.Scatterer;

/**
 * The patch of 3D data that the inner loops are measured on, and the answer that they must find.
 */
record NoisyPlane(Gather gather) {
  static final TimeAxis TIME = new TimeAxis(250, 0.004, 0.6);

  static final Position MIDDLE = new Position(Vector2.ZERO, new Vector2(400, 0));

  private static final double VELOCITY = 2200;
  private static final Scatterer PLANE = new Scatterer.Plane(Vector2.ZERO, 1100, 20, 60, 1);

  static NoisyPlane record() {
    var earth = new Earth(VELOCITY, 25, List.of(PLANE));
    var random = new Random(1);
    List<Recorded> traces = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      var position =
          new Position(within(300, random), within(300, random).plus(MIDDLE.halfOffset()));
      float[] samples = earth.trace(position, TIME);
      for (int n = 0; n < samples.length; n++) {
        samples[n] += (float) (0.2 * random.nextGaussian());
      }
      traces.add(new Recorded(position, samples));
    }
    return new NoisyPlane(new Gather(traces));
  }

  /** Some parameters, with the limits of the search that suit this plane. */
  static Parameters parameters(Map<String, String> some) {
    Map<String, String> all = new HashMap<>(some);
    all.putAll(Map.of("velocity", "1500:4000", "max-slope", "0.0008"));
    return new Parameters(all);
  }

  /** Refuses events, at those times, that lack the plane's velocity. */
  void check(String name, NodeEvents events, TimeAxis times) {
    double arrival = PLANE.traveltimesIn(new Medium(VELOCITY, 0)).applyAsDouble(events.position());
    int sample = (int) Math.round(times.indexOf(arrival));
    float velocity =
        events.tracks().isEmpty() ? 0 : events.tracks().get(0).get(Attribute.VELOCITY)[sample];
    if (!(Math.abs(velocity / VELOCITY - 1) < 0.05)) {
      throw new WrongAnswerException(name + " found " + velocity + " m/s, not " + VELOCITY);
    }
  }

  private static Vector2 within(double size, Random random) {
    return new Vector2(random.nextDouble(-size, size), random.nextDouble(-size, size));
  }
}
