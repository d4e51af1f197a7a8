package oct.cli;

import static oct.survey.StandardHeaders.TRC_TYPE;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.HeaderField;
import oct.survey.Position;
import oct.survey.Trace;

/** A whole dataset, in memory. */
record Whole(Framework framework, List<Frame> frames) {
  static Whole read(Path path) {
    try (DatasetReader reader = Datasets.open(path)) {
      return new Whole(
          reader.framework(),
          LongStream.range(0, reader.framework().frameCount()).mapToObj(reader::read).toList());
    }
  }

  Path write(Path path) {
    try (DatasetWriter writer = Datasets.create(path, framework, WriteOptions.DEFAULT)) {
      frames.stream().filter(frame -> !frame.traces().isEmpty()).forEach(writer::write);
      writer.commit();
    }
    return path;
  }

  /** Without the slots that the JavaSeis host leaves unused, which have no trace type. */
  List<Trace> traces() {
    return frames.stream()
        .flatMap(frame -> frame.traces().stream())
        .filter(trace -> trace.header().get(TRC_TYPE) != 0)
        .toList();
  }

  float[][] samples() {
    return traces().stream().map(Trace::samples).toArray(float[][]::new);
  }

  double[] column(HeaderField word) {
    return traces().stream().mapToDouble(trace -> trace.header().get(word)).toArray();
  }

  List<Position> positions() {
    return traces().stream().map(trace -> trace.header().position().orElseThrow()).toList();
  }
}
