package oct.qc.report;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;
import oct.dataset.DatasetReader;
import oct.dataset.Datasets;
import oct.flow.Parameters;
import oct.modules.Input;
import oct.modules.settings.Numbers;
import oct.modules.stored.Kind;
import oct.modules.stored.ParameterDataset;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;

/** The datasets of a report, open, and known to belong together. */
final class Evidence implements AutoCloseable {
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final List<String> warnings = new ArrayList<>();
  private final Pair<DatasetReader> readers;
  private final Optional<ParameterDataset> parameters;

  Evidence(Subject subject) {
    try {
      DatasetReader before = open(subject.recorded(), subject.reading());
      // SU has no word for the unit.
      boolean su = subject.regular().toString().toLowerCase(Locale.ROOT).endsWith(".su");
      boolean feet = before.framework().unit() == LengthUnit.FEET;
      DatasetReader after =
          open(subject.regular(), su ? Map.of("length-unit", feet ? "feet" : "metres") : Map.of());
      readers = new Pair<>(before, after);
      requireAlike(subject, before.framework(), after.framework());
      parameters =
          subject
              .parameters()
              .map(
                  path ->
                      new ParameterDataset(new Parameters(Map.of("parameters", path.toString()))));
      parameters.ifPresent(
          stored -> {
            closers.push(stored::close);
            stored.requireFit(after.framework());
          });
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private DatasetReader open(Path file, Map<String, String> options) {
    DatasetReader reader = Datasets.open(file, Input.options(new Parameters(options)));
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

  private static void requireAlike(Subject subject, Framework before, Framework after) {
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
              subject.recorded(), describe(before), subject.regular(), describe(after)));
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

  Pair<DatasetReader> readers() {
    return readers;
  }

  Optional<ParameterDataset> parameters() {
    return parameters;
  }

  /** What was doubtful about the datasets. */
  List<String> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
