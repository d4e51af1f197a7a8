package oct.plan;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.flow.Parameters;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/**
 * The data that were regularized, read again for a module that comes after, and cut to its times.
 */
public final class RecordedData implements AutoCloseable {
  private final Path name;
  private final DatasetReader reader;
  private final TimeAxis time;
  private final int first;

  /**
   * Opens the files of that parameter, and refuses traces that cannot stand among those of the
   * flow.
   */
  public RecordedData(Parameters given, String parameter, Framework flow) {
    name = given.path(parameter).orElseThrow();
    reader = Reading.open(given, parameter);
    time = flow.time();
    Framework recorded = reader.framework();
    TimeAxis own = recorded.time();
    double start = own.indexOf(time.start());
    double last = own.indexOf(time.end());
    first = (int) Math.rint(start);
    boolean holdsTheTimes =
        Math.abs(start - first) + Math.abs(last - start - time.count() + 1) < 1e-3
            && start > -0.5
            && last < own.count() - 0.5;
    if (!holdsTheTimes
        || recorded.unit() != flow.unit()
        || new Header(recorded.headers()).position().isEmpty()) {
      reader.close();
      throw new BadInputException(
          name
              + ": its traces lack coordinates, or have other times or another unit than the regularized ones. Name the dataset that was regularized.");
    }
  }

  public Path name() {
    return name;
  }

  /** That of the traces as they are given. */
  public Framework framework() {
    Framework own = reader.framework();
    return new Framework(
        time, own.axes(), own.headers(), own.unit(), own.binGrid(), own.properties(), Map.of());
  }

  public long frames() {
    return reader.framework().frameCount();
  }

  public List<Header> headers(long frame) {
    return reader.readHeaders(frame);
  }

  public List<Trace> traces(long frame) {
    return reader.read(frame).traces().stream()
        .map(
            trace ->
                new Trace(
                    trace.header(),
                    Arrays.copyOfRange(trace.samples(), first, first + time.count())))
        .toList();
  }

  @Override
  public void close() {
    reader.close();
  }
}
