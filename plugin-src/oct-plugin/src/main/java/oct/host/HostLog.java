package oct.host;

import java.util.function.Consumer;
import oct.flow.FlowListener;

/** Has the modules' progress and summary become lines of the host's log. */
final class HostLog implements FlowListener {
  private final Consumer<String> log;
  private String lastProgress = "";

  HostLog(Consumer<String> log) {
    this.log = log;
  }

  @Override
  public void progress(String stage, long done, long total) {
    String line = stage + ": " + 10 * done / Math.max(1, total) * 10 + " %";
    if (!line.equals(lastProgress)) {
      lastProgress = line;
      log.accept(line);
    }
  }

  @Override
  public void report(String label, String value) {
    log.accept(label + ": " + value);
  }
}
