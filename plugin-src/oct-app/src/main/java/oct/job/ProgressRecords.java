package oct.job;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Progress for another program: lines of "progress", stage, done and total, between tabs. */
final class ProgressRecords {
  private static final double EVERY_SECONDS = 0.2;

  private final PrintStream err;
  private final DoubleSupplier seconds;
  private final Map<String, Double> due = new HashMap<>();

  ProgressRecords(PrintStream err, DoubleSupplier seconds) {
    this.err = err;
    this.seconds = seconds;
  }

  static boolean areWanted() {
    return "records".equals(System.getProperty("oct.progress"));
  }

  synchronized void show(String stage, long done, long total) {
    double now = seconds.getAsDouble();
    if (done >= total) {
      due.remove(stage);
    } else if (now >= due.getOrDefault(stage, now)) {
      due.put(stage, now + EVERY_SECONDS);
    } else {
      return;
    }
    err.println("progress\t" + stage + "\t" + done + "\t" + total);
  }
}
