package oct.cli;

import static java.util.stream.Collectors.joining;

import java.util.Formatter;
import java.util.Locale;
import java.util.Map;
import oct.Faults;
import oct.bench.Cost;
import oct.bench.LaunchBenchmark;
import oct.bench.Machine;
import oct.bench.Measurements;
import oct.bench.Traffic;

/** The benchmarks' results for people. */
final class BenchText {
  private static final String HEADING = "%n%-58s %12s %13s%n";
  private static final String CPU = "a CPU second";
  private static final String WALL = "a wall second";

  private final Formatter text = new Formatter(Locale.ROOT);

  private BenchText() {}

  static String of(Measurements results, int threads) {
    BenchText page = new BenchText();
    page.text.format("Processor: %s%n", results.processor());
    results.machine().ifPresent(page::addCore);
    page.addInnerLoops(results);
    results.machine().ifPresent(page::addReasoning);
    page.addJobs(results, threads);
    return page.text.toString().stripTrailing();
  }

  static String of(LaunchBenchmark.Counts counts) {
    Traffic traffic = counts.traffic();
    return String.format(
        Locale.ROOT,
        """
        A job in the GPU's shape, on %s
          Work-items in the median search launch, by work %,12d
          Launches                                        %,12d
          Blocking calls                                  %,12d
          Megabytes moved                                 %,12.0f  for %,.0f of input
          dB against the truth                            %12.2f  and %.2f in the CPU's shape\
        """,
        counts.device(),
        traffic.medianSearchItems(),
        traffic.launches(),
        traffic.blockingCalls(),
        traffic.bytesMoved() / 1e6,
        counts.inputBytes() / 1e6,
        counts.decibels(),
        counts.cpuDecibels());
  }

  static String of(String title, Map<String, Double> figures) {
    return figures.entrySet().stream()
        .map(figure -> Faults.text("  %-20s %8.2f", figure.getKey(), figure.getValue()))
        .collect(joining("\n", title + "\n", ""));
  }

  private void addCore(Machine machine) {
    text.format(HEADING, "One core, " + machine.vectorBits() + "-bit vectors, millions", CPU, WALL);
    addRow("Multiply-adds of floats", machine.multiplyAdds(), 1e6, "");
    for (Machine.Level level : machine.levels()) {
      String name = "Unaligned vector loads from " + level.name();
      addRow(name + " (" + level.kibibytes() + " KiB)", level.loads(), 1e6, "");
    }
  }

  private void addInnerLoops(Measurements results) {
    text.format(HEADING, "Inner loop on a core or a GPU, million trace evaluations", CPU, WALL);
    for (Measurements.InnerLoop loop : results.innerLoops()) {
      String note =
          results
              .fractionOfLimit(loop)
              .map(part -> Math.round(100 * part) + "% of the limit")
              .orElse(loop.cpu() ? "" : "a GPU: only the wall counts");
      addRow(
          loop.engine() + ", " + loop.setting() + ": " + loop.device(),
          loop.evaluations(),
          1e6,
          note);
    }
  }

  private void addReasoning(Machine machine) {
    text.format(
        """

          The limit is the lesser of two. An evaluation loads a window of %d bytes, which L1 allows
          %,.0f million times. It takes %d operations in the default and %d in the paper's setting, if
          roots and divisions cost no more than multiply-adds, which allows %,.0f and %,.0f million.
          Making candidates and trying traces that they miss count in our time, but not in the limit.
        """,
        Machine.WINDOW_BYTES,
        machine.loadLimit(machine.levels().get(0)) / 1e6,
        Machine.OPERATIONS.get("default"),
        Machine.OPERATIONS.get("paper"),
        machine.arithmeticLimit("default") / 1e6,
        machine.arithmeticLimit("paper") / 1e6);
  }

  private void addJobs(Measurements results, int threads) {
    String title = "Whole jobs on " + threads + (threads == 1 ? " thread" : " threads");
    text.format(HEADING, title + ", output traces", CPU, WALL);
    for (Measurements.Job job : results.jobs()) {
      String score = String.format(Locale.ROOT, "%.1f dB against the truth", job.decibels());
      addRow(job.engine() + ", " + job.setting(), job.rate(), 1, score);
      double whole = job.cost().wall();
      text.format(
          "    of the wall: %s%n",
          job.modules().entrySet().stream()
              .map(m -> m.getKey() + " " + Math.round(100 * m.getValue().wall() / whole) + "%")
              .collect(joining(", ")));
    }
    Measurements.Job job = results.jobs().get(0);
    text.format(
        "%n  Each job makes %,d traces of %d samples from %,d.",
        job.tracesOut(), job.samples(), job.tracesIn());
  }

  private void addRow(String name, Cost.Rate rate, double unit, String note) {
    text.format(
        "  %-56s %,12.0f %,13.0f%s%n",
        name,
        rate.perCpuSecond() / unit,
        rate.perWallSecond() / unit,
        note.isEmpty() ? "" : "  " + note);
  }
}
