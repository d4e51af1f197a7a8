package oct.host;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.flow.Volume;
import oct.survey.Axis;
import oct.survey.Framework;
import org.jspecify.annotations.Nullable;

/** What a module sees of the host. Its progress and its summary become lines of the host's log. */
final class HostContext implements ModuleContext {
  private final Parameters parameters;
  private final @Nullable Framework input;
  private final Consumer<String> log;
  private @Nullable Framework output;
  private String lastProgress = "";

  /** The head of a flow has no input. */
  HostContext(Parameters parameters, @Nullable Framework input, Consumer<String> log) {
    this.parameters = parameters;
    this.input = input;
    this.output = input;
    this.log = log;
  }

  Framework output() {
    return Objects.requireNonNull(output);
  }

  boolean hasInput() {
    return input != null;
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Framework input() {
    return Objects.requireNonNull(input, "the head of a flow has no input");
  }

  @Override
  public void declareOutput(Framework framework) {
    output = hasInput() ? framework : inVolumes(framework);
  }

  /**
   * The host holds whole volumes in memory, and a SEG-Y file is all one. Frames keep their numbers.
   */
  private static Framework inVolumes(Framework whole) {
    long frames =
        Math.max(1, Volume.ENOUGH_SAMPLES / whole.time().count() / whole.tracesPerFrame());
    if (whole.axes().size() > 2 || whole.frameCount() <= frames) {
      return whole;
    }
    List<Axis> axes =
        List.of(
            whole.axes().get(0),
            Axis.counting("FRAME", frames),
            Axis.counting("VOLUME", (whole.frameCount() + frames - 1) / frames));
    return new Framework(
        whole.time(),
        axes,
        whole.headers(),
        whole.unit(),
        whole.binGrid(),
        whole.properties(),
        whole.attachments());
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
