package oct.modules;

import static oct.survey.StandardHeaders.NMO_APLD;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import oct.modules.MockHost.Data;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;

/** One reflector under 2000 m/s, with exact image-source times, surveyed about a centre. */
record DippingPlane(Vector2 centre, LengthUnit unit) {
  static final TimeAxis TIME = new TimeAxis(64, 0.004, 0.3);
  static final DippingPlane LOCAL = new DippingPlane(new Vector2(1000, 2000), LengthUnit.METRES);
  private static final HeaderLayout LAYOUT = OutputHeaders.STANDARD.with(List.of(NMO_APLD));
  private static final Vector2 DIP = new Vector2(0.2, 0.1);
  private static final int FRAME = 50;

  /** A 25 Hz Ricker wavelet at the reflection time. */
  float[] samplesAt(Position position) {
    double metres = 1 / unit.fromMetres(1);
    double source = 400 + DIP.dot(position.source().minus(centre)) * metres;
    double receiver = 400 + DIP.dot(position.receiver().minus(centre)) * metres;
    double time = Math.sqrt(Math.pow(position.offset() * metres, 2) + 4 * source * receiver) / 2000;
    float[] samples = new float[TIME.count()];
    for (int i = 0; i < samples.length; i++) {
      double phase = Math.pow(Math.PI * 25 * (TIME.timeAt(i) - time), 2);
      samples[i] = (float) ((1 - 2 * phase) * Math.exp(-phase));
    }
    return samples;
  }

  /** Traces at random midpoints within 80 m and random offsets within 500 m, in x and in y. */
  List<Trace> record(int count) {
    Random random = new Random(1);
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      traces.add(traceAt(new Position(centre.plus(point(random, 80)), point(random, 250))));
    }
    return traces;
  }

  Trace traceAt(Position position) {
    return OutputHeaders.trace(
        OutputHeaders.at(position, LAYOUT), new Reconstruction(samplesAt(position), 1), TIME);
  }

  Data survey() {
    return dataset(record(1000));
  }

  Data dataset(List<Trace> traces) {
    List<Frame> frames = new ArrayList<>();
    for (int first = 0; first < traces.size(); first += FRAME) {
      frames.add(
          new Frame(frames.size(), traces.subList(first, Math.min(first + FRAME, traces.size()))));
    }
    List<Axis> axes = List.of(Axis.counting("SEQNO", FRAME), Axis.counting("FFID", frames.size()));
    return new Data(Framework.of(TIME, axes, LAYOUT, unit), frames);
  }

  /** The energy of the true traces over that of the output's error, in dB. */
  double score(Data output) {
    double signal = 0;
    double error = 0;
    for (Trace trace : output.traces()) {
      float[] truth = samplesAt(trace.header().position().orElseThrow());
      for (int i = 0; i < truth.length; i++) {
        signal += truth[i] * truth[i];
        error += Math.pow(trace.samples()[i] - truth[i], 2);
      }
    }
    return 10 * Math.log10(signal / error);
  }

  private Vector2 point(Random random, double metres) {
    return new Vector2(random.nextDouble(-1, 1), random.nextDouble(-1, 1))
        .times(unit.fromMetres(metres));
  }
}
