package oct.dataset;

import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import oct.BadInputException;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.ReadOptions;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.flow.Parameters;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A whole small dataset in memory. */
public record Content(Framework framework, List<Frame> frames, List<String> warnings) {
  static final TimeAxis TIME = new TimeAxis(130, 0.002, 0.1);
  static final BinGrid GRID =
      new BinGrid(
          new Vector2(500_000.26, 6_200_000.51),
          new Vector2(20, 15),
          new Vector2(-7.5, 10),
          3,
          2,
          2001,
          1001);

  /** Gathers of random fold, some empty, with random samples and UTM coordinates in feet. */
  public static Content random(long seed, TimeAxis time, HeaderField... more) {
    HeaderLayout layout =
        new HeaderLayout(List.of(TRC_TYPE, SOU_XD, SOU_YD, REC_XD, REC_YD)).with(List.of(more));
    List<Axis> axes =
        List.of(
            new Axis("OFFSET_BIN", "feet", "space", 5, 1, 1, 100, 100),
            new Axis("CROSSLINE", "feet", "space", 3, 2001, 1, 0, 25),
            new Axis("INLINE", "feet", "space", 2, 1001, 1, 0, 12.5));
    Random random = new Random(seed);
    List<Frame> frames = new ArrayList<>();
    for (int frame = 0; frame < 6; frame++) {
      List<Trace> traces = new ArrayList<>();
      for (int fold = frame == 0 ? 5 : frame == 2 ? 0 : random.nextInt(6); fold > 0; fold--) {
        Header header = new Header(layout);
        header.set(TRC_TYPE, traces.size() == 2 ? StandardHeaders.DEAD : StandardHeaders.LIVE);
        List.of(SOU_XD, REC_XD).forEach(x -> header.set(x, random.nextDouble(499e3, 501e3)));
        List.of(SOU_YD, REC_YD).forEach(y -> header.set(y, random.nextDouble(6199e3, 6201e3)));
        float[] samples = new float[time.count()];
        for (int i = 0; i < samples.length; i++) {
          samples[i] = (float) random.nextGaussian();
        }
        traces.add(new Trace(header, samples));
      }
      frames.add(new Frame(frame, traces));
    }
    return new Content(
        new Framework(time, axes, layout, LengthUnit.FEET, Optional.of(GRID), Map.of(), Map.of()),
        frames,
        List.of());
  }

  public static Content example() {
    return random(1, TIME);
  }

  public static Content read(Path dataset) {
    return read(dataset, ReadOptions.DEFAULT);
  }

  static Content read(Path dataset, ReadOptions options) {
    try (DatasetReader reader = Datasets.openQuietly(dataset, options)) {
      List<Frame> frames =
          LongStream.range(0, reader.framework().frameCount()).mapToObj(reader::read).toList();
      return new Content(reader.framework(), frames, reader.warnings());
    }
  }

  /** Read options, as Input's parameters: name, value, name, value. */
  static ReadOptions options(String... words) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      values.put(words[i], words[i + 1]);
    }
    return Reading.options(new Parameters(values));
  }

  static void assertRefused(ThrowingCallable action, String... words) {
    assertThatThrownBy(action).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
  }

  Content with(Map<String, String> properties, Map<String, Path> attachments) {
    Framework f = framework;
    return new Content(
        new Framework(
            f.time(), f.axes(), f.headers(), f.unit(), f.binGrid(), properties, attachments),
        frames,
        warnings);
  }

  public Path write(Path output) {
    return write(output, WriteOptions.DEFAULT);
  }

  Path write(Path output, SampleFormat format) {
    return write(output, new WriteOptions(false, format));
  }

  Path write(Path output, WriteOptions options) {
    try (DatasetWriter writer = Datasets.create(output, framework, options)) {
      frames.forEach(writer::write);
      writer.commit();
    }
    return output;
  }

  public List<Trace> traces() {
    return frames.stream().flatMap(frame -> frame.traces().stream()).toList();
  }

  public float[][] samples() {
    return traces().stream().map(Trace::samples).toArray(float[][]::new);
  }

  double[] column(HeaderField field) {
    return traces().stream().mapToDouble(trace -> trace.header().get(field)).toArray();
  }

  List<Integer> folds() {
    return frames.stream().map(frame -> frame.traces().size()).toList();
  }
}
