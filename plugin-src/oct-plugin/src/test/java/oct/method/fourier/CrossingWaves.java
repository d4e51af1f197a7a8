package oct.method.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oct.device.Engine;
import oct.flow.Parameters;
import oct.method.events.EventMethod;
import oct.predictor.Gather;
import oct.predictor.NodeEvents;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * Plane waves on a line that has lost two shots in five, and what the waves make of the lost
 * traces.
 */
public record CrossingWaves(int shots, int samples, double[][] events) {
  private static final double INTERVAL = 0.004;
  private static final Position NODE = new Position(Vector2.ZERO, new Vector2(300, 0));
  private static final double[][] CROSSING = {
    {0.2, 0.0011, 0.0001},
    {0.22, -0.0009, -0.0001},
    {0.25, 0.0003, 0.0002},
    {0.18, -0.0002, 0},
    {0.3, 0.0007, -0.0002}
  };

  /** Each event has its time at the node, and its slopes in midpoint and in full offset. */
  static CrossingWaves usual() {
    return new CrossingWaves(12, 128, CROSSING);
  }

  /** Small enough for a simulator. */
  public static CrossingWaves tiny() {
    return new CrossingWaves(2, 24, new double[][] {{0.05, 0.0001, 0}});
  }

  WavePredictor predictor() {
    TimeAxis time = new TimeAxis(samples, INTERVAL, 0);
    // An offset slope beyond the slowest velocity's leaves the moveout out.
    Parameters given =
        new Parameters(
            Map.of("velocity", "4000:5000", "midpoint-aperture", "200", "offset-aperture", "400"));
    double size = 15.0 * shots + 20;
    return new WavePredictor(
        EventMethod.read(given, time, LengthUnit.METRES),
        new WaveSettings(new Reach(size, size), Math.min(0.2, samples * INTERVAL), 0.0013, 0.0003),
        50,
        false);
  }

  List<Recorded> recorded() {
    return positions(true).stream().map(at -> new Recorded(at, truth(at))).toList();
  }

  List<WaveModel> models(Engine engine, List<Recorded> traces) {
    return predictor()
        .stack(engine, new Gather(traces), List.of(new NodeEvents(NODE, List.of())))
        .get(0)
        .model()
        .stream()
        .toList();
  }

  List<Position> lost() {
    return positions(false).stream()
        .filter(at -> predictor().stackReach().squaredShare(NODE, at) < 0.25)
        .toList();
  }

  List<Reconstruction> predict(Engine engine, List<Recorded> traces) {
    return predictor().spread(engine, models(engine, traces), lost());
  }

  public double decibels(Engine engine) {
    return decibels(lost().stream().map(this::truth).toList(), predict(engine, recorded()));
  }

  static double decibels(List<float[]> wanted, List<Reconstruction> got) {
    double signal = 0;
    double error = 0;
    for (int i = 0; i < got.size(); i++) {
      for (int s = 0; s < wanted.get(i).length; s++) {
        signal += Math.pow(wanted.get(i)[s], 2);
        error += Math.pow(wanted.get(i)[s] - got.get(i).samples()[s], 2);
      }
    }
    return 10 * Math.log10(signal / error);
  }

  private List<Position> positions(boolean fired) {
    List<Position> positions = new ArrayList<>();
    for (int shot = -shots; shot <= shots; shot++) {
      for (int receiver = -2 * shots;
          receiver <= 2 * shots && fired != Set.of(0, 2).contains(Math.floorMod(shot, 5));
          receiver++) {
        positions.add(
            Position.between(
                new Vector2(-300 + 35.0 * shot, 0), new Vector2(300 + 20.0 * receiver, 0)));
      }
    }
    return positions;
  }

  private float[] truth(Position at) {
    float[] trace = new float[samples];
    for (double[] event : events) {
      double time =
          event[0] + event[1] * at.midpoint().x() + event[2] * (at.offset() - NODE.offset());
      for (int s = 0; s < samples; s++) {
        double phase = Math.pow(Math.PI * 20 * (s * INTERVAL - time), 2);
        trace[s] += (float) ((1 - 2 * phase) * Math.exp(-phase));
      }
    }
    return trace;
  }
}
