package oct.cli;

import static oct.flow.ModuleIds.INPUT;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import oct.dataset.Reading;
import oct.qc.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Measure how far B's samples are from A's.")
final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "A", description = "The reference.")
  Path a;

  @Parameters(index = "1", paramLabel = "B", description = "Traces at the same places, in order.")
  Path b;

  @Override
  List<String> modules() {
    return List.of(INPUT);
  }

  @Override
  public void run() {
    Comparison result = Comparison.of(a, b, file -> Reading.open(input(file).parameters(), "file"));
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
    out().flush();
  }

  private void print(String label, String format, Object value) {
    out().println(String.format(Locale.ROOT, "%-20s" + format, label, value));
  }
}
