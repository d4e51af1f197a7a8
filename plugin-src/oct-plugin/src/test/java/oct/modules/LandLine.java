package oct.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.modules.MockHost.Data;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;

/**
 * A split-spread line over two flat reflectors in 2000 m/s, with a receiver every 20 m and a shot
 * about every 70 m.
 *
 * @param delay that of a station at each x, in seconds
 * @param gain likewise
 * @param groundRoll the amplitude of a 10 Hz wave that travels at 600 m/s
 */
record LandLine(
    DoubleUnaryOperator delay,
    DoubleUnaryOperator gain,
    DoubleUnaryOperator elevation,
    double groundRoll,
    double noise) {
  static final LandLine PLAIN = new LandLine(x -> 0, x -> 1, x -> 0, 0, 0.02);
  static final TimeAxis TIME = new TimeAxis(160, 0.004, 0.1);

  /** Settings that leave the events' tuning nothing to try. */
  static final List<String> GIVEN =
      List.of(
          "velocity 1600:2600",
          "midpoint-aperture 110",
          "offset-aperture 220",
          "band 50",
          "events 1",
          "operator 3",
          "gate 3",
          "max-slope 0.0003",
          "reciprocity yes",
          "surface-consistent no",
          "threads 2");

  static final List<Double> SHOTS =
      IntStream.range(0, 14).mapToObj(i -> 10 + 70.0 * i + 9 * (i * 7 % 3)).toList();
  static final List<Double> NEW_SHOTS = List.of(335.0, 475.0, 545.0, 685.0);

  LandLine withGround(
      DoubleUnaryOperator delays, DoubleUnaryOperator gains, DoubleUnaryOperator elevations) {
    return new LandLine(delays, gains, elevations, groundRoll, noise);
  }

  LandLine withGroundRoll(double amplitude) {
    return new LandLine(delay, gain, elevation, amplitude, noise);
  }

  LandLine withNoise(double deviation) {
    return new LandLine(delay, gain, elevation, groundRoll, deviation);
  }

  Data recorded() {
    return recorded(offset -> offset <= 400);
  }

  Data recorded(DoublePredicate offsets) {
    Data shots = truth(SHOTS, offsets);
    Random random = new Random(1);
    for (float[] trace : shots.samples()) {
      IntStream.range(0, trace.length)
          .forEach(s -> trace[s] += (float) (noise * random.nextGaussian()));
    }
    return shots;
  }

  Data truth(List<Double> shots) {
    return truth(shots, offset -> offset >= 60 && offset <= 300);
  }

  Data truth(List<Double> shots, DoublePredicate offsets) {
    List<Frame> frames = new ArrayList<>();
    for (double source : shots) {
      frames.add(
          new Frame(
              frames.size(),
              DoubleStream.iterate(0, x -> x <= 960, x -> x + 20)
                  .filter(x -> offsets.test(Math.abs(x - source)))
                  .mapToObj(x -> trace(source, x))
                  .toList()));
    }
    return new Data(
        Framework.of(
            TIME,
            List.of(Axis.counting("SEQNO", 49), Axis.counting("FFID", frames.size())),
            OutputHeaders.STANDARD,
            LengthUnit.METRES),
        frames);
  }

  private Trace trace(double source, double receiver) {
    double offset = Math.abs(receiver - source);
    double late = delay.applyAsDouble(source) + delay.applyAsDouble(receiver);
    float[] samples = new float[TIME.count()];
    for (int s = 0; s < samples.length; s++) {
      double time = TIME.timeAt(s) - late;
      double sum =
          ricker(20, time - Math.hypot(0.3, offset / 2000))
              - ricker(20, time - Math.hypot(0.55, offset / 2000))
              + groundRoll * ricker(10, time - 0.15 - offset / 600);
      samples[s] = (float) (gain.applyAsDouble(source) * gain.applyAsDouble(receiver) * sum);
    }
    Header header =
        OutputHeaders.at(
            Position.between(new Vector2(source, 500), new Vector2(receiver, 500)),
            OutputHeaders.STANDARD);
    header.set(StandardHeaders.SOU_ELEV, elevation.applyAsDouble(source));
    header.set(StandardHeaders.REC_ELEV, elevation.applyAsDouble(receiver));
    return OutputHeaders.trace(header, new Reconstruction(samples, 1), TIME);
  }

  private static double ricker(double hertz, double time) {
    double phase = Math.pow(Math.PI * hertz * time, 2);
    return (1 - 2 * phase) * Math.exp(-phase);
  }

  static double decibels(List<Trace> truth, List<Trace> output) {
    double signal = 0;
    double error = 0;
    for (int i = 0; i < truth.size(); i++) {
      for (int s = 0; s < truth.get(i).samples().length; s++) {
        signal += Math.pow(truth.get(i).samples()[s], 2);
        error += Math.pow(truth.get(i).samples()[s] - output.get(i).samples()[s], 2);
      }
    }
    return 10 * Math.log10(signal / error);
  }
}
