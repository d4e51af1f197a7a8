package oct.report.evidence;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.dataset.segy.OwnWords;
import oct.dataset.velocity.VelocityFile;
import oct.flow.FlowListener;
import oct.flow.Parameters;
import oct.predictor.Settings;
import oct.qc.TracePairs;
import oct.qc.TracePairs.Side;
import oct.stored.Kind;
import oct.stored.ParameterDataset;
import oct.survey.Framework;
import oct.survey.Numbers;
import oct.survey.TimeAxis;
import oct.survey.TimeWindow;

/** The datasets of a report, open, and known to belong together. */
public final class ReportDatasets implements AutoCloseable {
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final List<String> warnings = new ArrayList<>();
  private final BeforeAfter<Path> files;
  private final BeforeAfter<DatasetReader> readers;
  private final ReadOptions ofResults;
  private final DatasetReader result;
  private final boolean areOfOneJob;
  private final Optional<ParameterDataset> parameters;

  /**
   * Opens the result, its parameters, and the recorded data with the Input module's parameters.
   * With velocities, it takes the NMO out of the recorded data, and out of the result if that has
   * it.
   */
  public ReportDatasets(
      BeforeAfter<Path> files,
      Map<String, String> reading,
      Optional<Path> parameterFile,
      Optional<Path> velocities,
      boolean resultHasNmo,
      boolean areOfOneJob) {
    this.files = files;
    this.areOfOneJob = areOfOneJob;
    try {
      Map<String, String> all = new HashMap<>(reading);
      all.put("file", files.before().toString());
      Parameters given = new Parameters(all);
      DatasetReader before = seismic(files.before(), Reading.open(given, "file"));
      // SU has no word for the unit.
      ofResults = Reading.options(given).forResult(before.framework().unit());
      result = seismic(files.after(), Datasets.open(files.after(), ofResults));
      Optional<VelocityFile> moveout =
          velocities.map(file -> VelocityFile.read(file, before.framework()).placedBy(before));
      readers =
          new BeforeAfter<>(
              WithoutNmo.of(before, moveout),
              WithoutNmo.of(result, moveout.filter(any -> resultHasNmo)));
      Framework after = readers.after().framework();
      if (!areOfOneJob
          && OwnWords.areIn(before.framework())
          && !OwnWords.areIn(after)
          && !result.format().startsWith("SU")) {
        throw new BadInputException(
            files.before()
                + " is a regularized result, and "
                + files.after()
                + " is not. Give the recorded data first, and then the result.");
      }
      requireAlike(before.framework(), after);
      parameters = parameterFile.map(ParameterDataset::new);
      parameters.ifPresent(
          stored -> {
            closers.push(stored::close);
            stored.requireFit(after);
          });
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private DatasetReader seismic(Path file, DatasetReader reader) {
    closers.push(reader::close);
    reader.warnings().forEach(warning -> warnings.add(file + ": " + warning));
    try {
      Kind.requireSeismic(reader.framework());
    } catch (BadInputException e) {
      throw new BadInputException(
          file
              + " holds parameters or stacked nodes. Give the recorded data and the regularized"
              + " result, and the parameters with --parameters.",
          e);
    }
    return reader;
  }

  private void requireAlike(Framework before, Framework after) {
    // The result may have been made from a range of the times.
    double first = before.time().indexOf(after.time().start());
    double last = before.time().indexOf(after.time().end());
    if (before.unit() != after.unit()
        || Math.abs(first - Math.max(0, Math.rint(first))) > 0.01
        || Math.abs(last - first + 1 - after.time().count()) > 0.01
        || Math.rint(last) >= before.time().count()) {
      throw new BadInputException(
          String.format(
              "%s has %s, but %s has %s. Give the data that the result was made from.",
              files.before(), describe(before), files.after(), describe(after)));
    }
  }

  private static String describe(Framework dataset) {
    TimeAxis time = dataset.time();
    return String.format(
        "%s samples from %s ms and lengths in %s",
        time.count(),
        Numbers.brief(" to ", 1000 * time.start(), 1000 * time.end()),
        dataset.unit().symbol());
  }

  /** Both datasets over the times of the result, telling a listener how far they are read. */
  BeforeAfter<DatasetScan> scans(FlowListener listener) {
    TimeAxis time = readers.after().framework().time();
    return new BeforeAfter<>(
        new DatasetScan(files.before(), readers.before(), time, listener, "Report: input"),
        new DatasetScan(files.after(), readers.after(), time, listener, "Report: output"));
  }

  /** Opens another vintage's result. Both are compared as they are stored, with NMO or without. */
  public TracePairs pairedWith(Path base, Optional<TimeWindow> window) {
    return new TracePairs(
        new Side(base, seismic(base, Datasets.open(base, ofResults))),
        new Side(files.after(), result),
        window);
  }

  /** Whether the job that is making the report has just made the one from the other. */
  boolean areOfOneJob() {
    return areOfOneJob;
  }

  /** Whether the result has only a range of the recorded times. */
  public boolean isCut() {
    return readers.before().framework().time().count()
        != readers.after().framework().time().count();
  }

  /** The stored settings, with the apertures that Stack and Spread were given in their place. */
  Optional<Settings> settings(Parameters given) {
    Function<Map<String, String>, Parameters> renamed =
        names -> {
          Map<String, String> values = new HashMap<>();
          names.forEach((from, to) -> given.text(from).ifPresent(value -> values.put(to, value)));
          return new Parameters(values);
        };
    Parameters ofStack =
        renamed.apply(
            Map.of(
                "stack-midpoint-aperture",
                "midpoint-aperture",
                "stack-offset-aperture",
                "offset-aperture"));
    Parameters ofSpread = renamed.apply(Map.of("spread-aperture", "spread-aperture"));
    return areOfOneJob
        ? stored()
        : stored().map(known -> known.forStack(ofStack).forSpread(ofSpread));
  }

  // A JavaSeis output has the settings as they were stacked and spread, which may be other ones.
  private Optional<Settings> stored() {
    try {
      return Optional.of(
          Settings.storedIn(
              readers.after().framework().properties(), readers.after().framework().unit()));
    } catch (NoSuchElementException | IllegalArgumentException hasNone) {
      return parameters.map(ParameterDataset::settings);
    }
  }

  Optional<ParameterDataset> parameters() {
    return parameters;
  }

  /** What was doubtful about the datasets. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
