package oct.targets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.survey.Axis;
import oct.survey.Binning;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** Writes headers alone, as a JavaSeis dataset whose traces have one sample. */
public final class HeaderFile implements AutoCloseable {
  private final HeaderLayout layout;
  private final DatasetWriter writer;

  public HeaderFile(Path file, Framework like) {
    layout = like.headers().with(List.of(StandardHeaders.TRC_TYPE));
    writer =
        Datasets.create(
            file,
            new Framework(
                new TimeAxis(1, like.time().interval(), 0),
                like.axes(),
                layout,
                like.unit(),
                like.binGrid(),
                Binning.propertiesOf(like),
                Map.of()),
            new WriteOptions(true, SampleFormat.FLOAT));
  }

  public void add(long frame, List<Header> headers) {
    if (!headers.isEmpty()) {
      writer.write(new Frame(frame, headers.stream().map(this::blank).toList()));
    }
  }

  // Flagged live, since a reader may take other trace types for unused slots.
  private Trace blank(Header header) {
    Header copy = header.extendedTo(layout);
    copy.set(StandardHeaders.TRC_TYPE, StandardHeaders.LIVE);
    return new Trace(copy, new float[1]);
  }

  public void commit() {
    writer.commit();
  }

  @Override
  public void close() {
    writer.close();
  }

  /**
   * Writes a template of one frame, with the positions and the ground of some headers, on the time
   * axis of a dataset.
   */
  public static void ofPlaces(Path file, List<Header> places, Framework like) {
    HeaderLayout layout = OutputHeaders.STANDARD.with(GroundWord.ofStations());
    List<Header> headers =
        places.stream()
            .map(
                own -> {
                  Header header = OutputHeaders.at(own.position().orElseThrow(), layout);
                  GroundWord.ofStations().forEach(word -> header.set(word, own.get(word)));
                  return header;
                })
            .toList();
    List<Axis> axes = List.of(Axis.counting("SEQNO", headers.size()), Axis.counting("FRAME", 1));
    try (HeaderFile template =
        new HeaderFile(file, Framework.of(like.time(), axes, layout, like.unit()))) {
      template.add(0, headers);
      template.commit();
    }
  }
}
