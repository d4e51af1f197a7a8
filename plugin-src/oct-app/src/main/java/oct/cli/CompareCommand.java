package oct.cli;

import static oct.flow.ModuleIds.INPUT;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.flow.Setting;
import oct.job.Job;
import oct.qc.Comparison;
import oct.qc.Repeatability;
import oct.qc.RepeatabilityText;
import oct.qc.TracePairs;
import oct.qc.TracePairs.Side;
import oct.report.TimeLapseChapter;
import oct.report.evidence.TimeLapse;
import oct.survey.TimeWindow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Measure how far B is from A, with NRMS, predictability and time shift.")
final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "A", description = "The reference, or the base survey.")
  Path a;

  @Parameters(index = "1", paramLabel = "B", description = "Traces at the same places, in order.")
  Path b;

  @Option(
      names = "--times",
      paramLabel = "FIRST:LAST",
      description = "Measure everything in this window alone. [ms]")
  @Nullable String times;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write maps of NRMS, predictability and time shift.")
  @Nullable Path report;

  @Option(names = "--overwrite", description = "Replace a report that exists.")
  boolean overwrite;

  @Override
  List<String> modules() {
    return List.of(INPUT);
  }

  @Override
  public void run() {
    Optional<TimeWindow> window = window(this, "--times", times);
    try (ReportFile page =
            report == null ? null : new ReportFile(report, overwrite, List.of(a, b));
        DatasetReader first = open(a);
        DatasetReader second = open(b)) {
      TracePairs pairs = new TracePairs(new Side(a, first), new Side(b, second), window);
      Comparison differences = new Comparison();
      Optional<TimeLapse> maps;
      Repeatability repeatability;
      try (Job job = new Job()) {
        maps = Optional.ofNullable(page).map(any -> TimeLapse.over(pairs, job));
        repeatability =
            maps.map(TimeLapse::repeatability)
                .orElseGet(() -> new Repeatability(pairs.time(), (at, likeness) -> {}));
        pairs.forEach(
            (one, other) -> {
              differences.add(one, other);
              repeatability.add(one, other);
            },
            Optional.of(job));
      }
      print(differences, repeatability);
      if (page != null) {
        page.save(new TimeLapseChapter(maps.orElseThrow()).page(page.warnings()));
        print("Report", "%s", String.valueOf(report));
      }
    } finally {
      out().flush();
    }
  }

  /** The window that an option gives in ms, checked as the Time Range module checks its own. */
  static Optional<TimeWindow> window(Subcommand command, String option, @Nullable String text) {
    return Optional.ofNullable(text)
        .map(given -> command.step("time-range", Map.of("times", new Setting(given, option))))
        .flatMap(step -> step.parameters().numbers("times"))
        .map(range -> new TimeWindow(range[0] / 1000, range[1] / 1000));
  }

  private DatasetReader open(Path file) {
    return Reading.open(input(file).parameters(), "file");
  }

  private void print(Comparison result, Repeatability repeatability) {
    print("Traces", "%d", result.traces());
    double decibels = result.decibels();
    if (Double.isFinite(decibels)) {
      print("A over difference", "%.2f dB", decibels);
    } else {
      print("A over difference", "%s dB", decibels > 0 ? "inf" : "-inf");
    }
    print("Largest difference", "%s", (float) result.largestDifference());
    if (result.deadInOne() > 0) {
      print("Dead in one only", "%d traces, counted as zeros", result.deadInOne());
    }
    if (result.notFinite() > 0) {
      print("NaN or infinite", "%d samples, left out", result.notFinite());
    }
    print("Identical", "%s", result.identical() ? "yes" : "no");
    new RepeatabilityText(repeatability).lines().forEach((label, text) -> print(label, "%s", text));
  }

  private void print(String label, String format, Object value) {
    out().println(String.format(Locale.ROOT, "%-20s" + format, label, value));
  }
}
