package oct.dataset;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Pipe;
import oct.dataset.format.CoordinateFormat;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.dataset.format.SampleFormat;
import oct.dataset.input.CombinedReader;
import oct.dataset.input.SurveyMatch;
import oct.dataset.input.TraceSelection;
import oct.flow.Parameters;
import oct.survey.LengthUnit;

/** What a module's parameters say about how to read a dataset. */
public final class Reading {
  /** Finer than a sub-bottom profiler samples, and coarser than any usual interval in seconds. */
  private static final double FINEST_INTERVAL_MS = 0.01;

  /** The parameter that names further datasets. */
  public static final String MORE = "more-files";

  /** All the parameters that bear on what is read, besides the files. */
  public static final List<String> NAMES =
      List.of(
          "sample-interval",
          "length-unit",
          "coordinate-scalar",
          "coordinate-bytes",
          "coordinate-format",
          "time-scalar",
          "input-format",
          "keep-complete-traces",
          "select",
          "polygon",
          "resample",
          "match");

  private Reading() {}

  /** The file or folder of that parameter, and then the further ones. Each is one survey. */
  public static List<Path> files(Parameters given, String name) {
    return Stream.concat(given.path(name).stream(), given.paths(MORE).stream()).toList();
  }

  /** All those files as one dataset, resampled and selected. Their warnings are logged. */
  public static DatasetReader open(Parameters given, String name) {
    DatasetReader reader = open(given, name, file -> Datasets.open(file, options(given)));
    TraceSelection.doubtAbout(reader)
        .ifPresent(doubt -> Datasets.warnOnce(files(given, name).get(0), doubt));
    return reader;
  }

  /** The same, for a caller that shows the warnings itself. */
  public static DatasetReader openQuietly(Parameters given, String name) {
    return open(given, name, file -> Datasets.openQuietly(file, options(given)));
  }

  /** The same, with each file opened in the caller's way. */
  public static DatasetReader open(
      Parameters given, String name, Function<Path, DatasetReader> opener) {
    Optional<TraceSelection> selection = TraceSelection.of(given);
    Optional<Double> interval =
        given.number("resample").map(milliseconds -> seconds("resample", milliseconds));
    List<List<Path>> surveys = files(given, name).stream().map(Datasets::in).toList();
    Path first = surveys.get(0).get(0);
    boolean isPlain =
        surveys.equals(List.of(List.of(first)))
            && interval.isEmpty()
            && given.text("match").isEmpty();
    DatasetReader whole =
        isPlain
            ? opener.apply(first)
            : new CombinedReader(surveys, opener, interval, SurveyMatch.bySurvey(given));
    try {
      return selection
          .map(own -> own.in(whole, Pipe.IN.nameOf(files(given, name).get(0))))
          .orElse(whole);
    } catch (RuntimeException e) {
      whole.close();
      throw e;
    }
  }

  public static ReadOptions options(Parameters given) {
    return options(given, "");
  }

  /** A template has options of its own, since it seldom shares the faults of the input. */
  public static ReadOptions templateOptions(Parameters given) {
    return options(given, "like-");
  }

  private static ReadOptions options(Parameters given, String prefix) {
    return new ReadOptions(
        given
            .number(prefix + "sample-interval")
            .map(milliseconds -> seconds("sample-interval", milliseconds)),
        given
            .text(prefix + "length-unit")
            .map(unit -> unit.equals("feet") ? LengthUnit.FEET : LengthUnit.METRES),
        Optional.empty(),
        given.number(prefix + "coordinate-scalar"),
        given
            .numbers(prefix + "coordinate-bytes")
            .map(bytes -> Arrays.stream(bytes).mapToObj(first -> (int) first).toList()),
        given
            .text(prefix + "coordinate-format")
            .map(format -> CoordinateFormat.valueOf(format.toUpperCase(Locale.ROOT))),
        given.integer(prefix + "time-scalar"),
        given
            .text(prefix + "input-format")
            .map(format -> format.equals("ibm") ? SampleFormat.IBM : SampleFormat.FLOAT),
        given.flag(prefix + "keep-complete-traces").orElse(false),
        given.text(prefix + "select").isPresent(),
        false);
  }

  private static double seconds(String option, double milliseconds) {
    if (milliseconds < FINEST_INTERVAL_MS) {
      throw new BadInputException(
          option + " seems to be in seconds. Give it in ms, such as 4 rather than 0.004.");
    }
    return milliseconds / 1000;
  }
}
