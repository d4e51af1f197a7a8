package oct.job;

import java.io.PrintStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * Shows how far a job has come: as a bar on a terminal, and as occasional lines in a log.
 *
 * <p>The stages of a flow overlap, since each module pulls on the one before. The one shown is the
 * one with the most time left, which is then the flow's time left too. Progress-bar libraries know
 * one stage only, and size themselves by standard output.
 */
final class Progress implements AutoCloseable {
  private static final double BAR_EVERY_SECONDS = 0.2;
  private static final double FIRST_LINE_SECONDS = 10;
  private static final double RAREST_LINE_SECONDS = 600;
  private static final int BAR_WIDTH = 30;

  /** Clears the rest of the line on a terminal. */
  private static final String ERASE = "\033[K";

  private record Stage(String name, double since, double first, double fraction, double updated) {
    double secondsLeft() {
      return fraction > first ? (updated - since) * (1 - fraction) / (fraction - first) : -1;
    }
  }

  private final PrintStream err;
  private final int columns;
  private final DoubleSupplier seconds;
  private final Map<String, Stage> stages = new HashMap<>();
  private final double start;
  private double next;
  private boolean barShown;

  /** With no columns it writes lines. */
  Progress(PrintStream err, int columns, DoubleSupplier seconds) {
    this.err = err;
    this.columns = columns;
    this.seconds = seconds;
    start = seconds.getAsDouble();
    next = start + (columns > 0 ? 0 : FIRST_LINE_SECONDS);
  }

  /** The launcher sets oct.columns on a terminal, since Java cannot ask about standard error. */
  static Progress on(PrintStream err) {
    return new Progress(err, Integer.getInteger("oct.columns", 0), () -> System.nanoTime() / 1e9);
  }

  synchronized void show(String name, long done, long total) {
    double now = seconds.getAsDouble();
    if (done >= total) {
      stages.remove(name);
      return;
    }
    double fraction = (double) done / total;
    Stage before = stages.getOrDefault(name, new Stage(name, now, fraction, fraction, now));
    stages.put(name, new Stage(name, before.since, before.first, fraction, now));
    if (now >= next) {
      draw(Collections.max(stages.values(), Comparator.comparingDouble(Stage::secondsLeft)));
      // Lines grow rarer, so that a job of days leaves a short log.
      double pause = Math.min(Math.max(FIRST_LINE_SECONDS, (now - start) / 4), RAREST_LINE_SECONDS);
      next = now + (columns > 0 ? BAR_EVERY_SECONDS : pause);
    }
  }

  private void draw(Stage stage) {
    double left = stage.secondsLeft();
    String state =
        (int) (100 * stage.fraction) + "%" + (left < 0 ? "" : ", " + clock(left) + " left");
    if (columns == 0) {
      err.println(stage.name + ": " + state);
      return;
    }
    int filled = (int) (BAR_WIDTH * stage.fraction);
    String line =
        stage.name + " [" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + state;
    err.print(ERASE + line.substring(0, Math.min(line.length(), columns - 1)) + "\r");
    err.flush();
    barShown = true;
  }

  static String clock(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
  }

  @Override
  public synchronized void close() {
    if (barShown) {
      err.print(ERASE);
      err.flush();
      barShown = false;
    }
  }
}
