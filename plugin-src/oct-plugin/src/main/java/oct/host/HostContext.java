package oct.host;

import java.util.function.Consumer;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.survey.Framework;

/** What a module sees of the host. Its progress and its summary become lines of the host's log. */
final class HostContext implements ModuleContext {
  private final Parameters parameters;
  private final Framework input;
  private final Consumer<String> log;
  private Framework output;
  private String lastProgress = "";

  HostContext(Parameters parameters, Framework input, Consumer<String> log) {
    this.parameters = parameters;
    this.input = input;
    this.output = input;
    this.log = log;
  }

  Framework output() {
    return output;
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Framework input() {
    return input;
  }

  @Override
  public void declareOutput(Framework framework) {
    output = framework;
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
