package oct.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.spool.Recordings;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.Trace;
import org.jspecify.annotations.Nullable;

/** Stands in for the Output module, and keeps the sound traces at some places in memory. */
final class BinCatch implements FlowModule {
  private final Predicate<Position> bin;
  private final List<Trace> traces = new ArrayList<>();
  private @Nullable Framework framework;

  BinCatch(Predicate<Position> bin) {
    this.bin = bin;
  }

  @Override
  public void serialInit(ModuleContext context) {
    framework = context.input();
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    input.frames().stream()
        .flatMap(frame -> frame.traces().stream())
        .filter(
            trace -> Recordings.isSound(trace) && trace.header().position().filter(bin).isPresent())
        .forEach(traces::add);
    return false;
  }

  Framework framework() {
    return Objects.requireNonNull(framework);
  }

  List<Trace> traces(Predicate<Position> wanted) {
    return traces.stream()
        .filter(trace -> trace.header().position().filter(wanted).isPresent())
        .toList();
  }
}
