package oct.synthetic;

import static oct.survey.StandardHeaders.CHAN;
import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import oct.dataset.DatasetWriter;
import oct.dataset.Datasets;
import oct.dataset.SampleFormat;
import oct.dataset.WriteOptions;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/**
 * A modelled survey, in metres.
 *
 * @param noise the standard deviation of the white noise that is added
 */
public record Survey(Earth earth, Layout layout, TimeAxis time, double noise, long seed) {
  private static final HeaderLayout HEADERS =
      new HeaderLayout(List.of(TRC_TYPE, FFID, CHAN, OFFSET, SOU_XD, SOU_YD, REC_XD, REC_YD));

  /** The same earth at other positions, without noise. */
  public Survey truthAt(Layout other) {
    return new Survey(earth, other, time, 0, seed);
  }

  private Framework framework() {
    List<Axis> axes =
        List.of(
            Axis.counting("CHANNEL", layout.tracesPerFrame()),
            Axis.counting("SOURCE", layout.frames()));
    return Framework.of(time, axes, HEADERS, LengthUnit.METRES);
  }

  /** Models and writes one frame at a time. A dataset of that name is replaced. */
  public void writeTo(Path file) {
    try (DatasetWriter writer =
        Datasets.create(file, framework(), new WriteOptions(true, SampleFormat.FLOAT))) {
      writeFrames(writer);
      writer.commit();
    }
  }

  private void writeFrames(DatasetWriter writer) {
    Random random = new Random(seed);
    for (int frame = 0; frame < layout.frames(); frame++) {
      List<Trace> traces = new ArrayList<>();
      for (Position position : layout.frame().apply(frame)) {
        float[] samples = earth.trace(position, time);
        for (int i = 0; noise > 0 && i < samples.length; i++) {
          samples[i] += (float) (noise * random.nextGaussian());
        }
        traces.add(new Trace(header(position, frame, traces.size()), samples));
      }
      writer.write(new Frame(frame, traces));
    }
  }

  private static Header header(Position position, int frame, int trace) {
    Header header = new Header(HEADERS);
    header.set(TRC_TYPE, LIVE);
    header.set(FFID, frame + 1);
    header.set(CHAN, trace + 1);
    header.set(OFFSET, position.offset());
    header.set(SOU_XD, position.source().x());
    header.set(SOU_YD, position.source().y());
    header.set(REC_XD, position.receiver().x());
    header.set(REC_YD, position.receiver().y());
    return header;
  }
}
