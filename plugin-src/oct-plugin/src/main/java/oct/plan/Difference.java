package oct.plan;

import edu.mines.jtk.util.ArrayMath;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.Pipe;
import oct.dataset.Datasets;
import oct.dataset.Reading;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/**
 * The difference between the recorded traces and their predictions: its energy, and its file if one
 * is wanted.
 */
public final class Difference implements AutoCloseable {
  private static final String FILE = "difference";

  /** The parameter of Spread that names the data. */
  static final String RECORDED = "recorded";

  static final String ADD_BACK = "add-back";

  private final Parameters given;
  private final Framework framework;
  private @Nullable DatasetWriter writer;
  private boolean closed;
  private long traces;
  private double recordedEnergy;
  private double energy;

  Difference(Parameters given, Framework recorded) {
    this.given = given;
    framework = recorded;
  }

  /**
   * Refuses those of Spread's parameters that do not go together, and a file that cannot be
   * written.
   */
  public static void check(Parameters given) {
    for (String name :
        Stream.concat(Stream.of(FILE, ADD_BACK, Reading.MORE), Reading.NAMES.stream()).toList()) {
      if (given.text(name).filter(value -> !value.equals("false")).isPresent()
          && given.text(RECORDED).isEmpty()) {
        throw new BadInputException(
            name + " needs the recorded traces. Name the dataset that was stacked, with recorded.");
      }
    }
    given.path(FILE).ifPresent(file -> Datasets.checkOutput(file, overwrites(given), List.of()));
  }

  /** Refuses recorded data that do not suit an output, or that the file cannot hold. */
  public static void checkRecorded(Parameters given, Framework output) {
    if (given.text(RECORDED).isPresent()) {
      try (RecordedData data = new RecordedData(given, RECORDED, output)) {
        given
            .path(FILE)
            .ifPresent(file -> Datasets.checkFormat(file, data.framework(), SampleFormat.FLOAT));
      }
    }
  }

  private static boolean overwrites(Parameters given) {
    return given.flag("overwrite").orElse(false);
  }

  /** A recorded trace less its prediction, under its own header. */
  Trace of(Trace recorded, float[] predicted) {
    if (recorded.header().get(StandardHeaders.NMO_APLD) == 1) {
      throw new BadInputException(
          "recorded: its traces have had NMO applied, and their predictions have not. Name the data as they were stacked.");
    }
    float[] left = ArrayMath.sub(recorded.samples(), predicted);
    for (int s = 0; s < left.length; s++) {
      recordedEnergy += Math.pow(recorded.samples()[s], 2);
      energy += Math.pow(left[s], 2);
    }
    return new Trace(recorded.header(), left);
  }

  synchronized void write(long frame, List<Trace> differences) {
    traces += differences.size();
    if (!differences.isEmpty()) {
      writer().ifPresent(own -> own.write(new Frame(frame, differences)));
    }
  }

  private Optional<DatasetWriter> writer() {
    if (closed) {
      throw new CancellationException("the difference was closed");
    }
    if (writer == null) {
      writer =
          given
              .path(FILE)
              .map(
                  file ->
                      Datasets.create(
                          file, framework, new WriteOptions(overwrites(given), SampleFormat.FLOAT)))
              .orElse(null);
    }
    return Optional.ofNullable(writer);
  }

  /** Gives the file its name, and adds to the summary. */
  synchronized void commit(ModuleContext context) {
    writer().ifPresent(DatasetWriter::commit);
    context.report(
        "Difference",
        Faults.text(
            "%.1f %% of the energy of %,d recorded traces%s",
            100 * energy / (recordedEnergy + Double.MIN_NORMAL),
            traces,
            given.path(FILE).map(file -> ", in " + Pipe.OUT.nameOf(file)).orElse("")));
    if (energy > 1.1 * recordedEnergy) {
      LogManager.getLogger(Difference.class)
          .warn(
              "The predictions do not resemble the recorded traces. Check that recorded names the data as they were stacked, after any gain or filter.");
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (writer != null) {
      writer.close();
    }
  }
}
