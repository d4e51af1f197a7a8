package oct.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import oct.survey.Frame;
import oct.survey.Framework;
import org.javaseis.processing.framework.ModuleState;
import org.javaseis.util.SeisException;
import org.javaseis.volume.ISeismicVolume;

/** One task's part in running a module. Only the first task's stage is ever started. */
final class Task {
  private final Lockstep tasks;
  private final Stage stage;
  private final Framework framework;
  private final HostVolumes in;
  private final HostVolumes out;

  /** Output that the module has given and the host has not taken yet. */
  private final Deque<Frame> backlog = new ArrayDeque<>();

  private long lastIn = -1;
  private long nextOut;
  private boolean exhausted;

  Task(Lockstep tasks, Stage stage, ModuleState state) {
    this.tasks = tasks;
    this.stage = stage;
    framework = stage.output();
    out = new HostVolumes(framework, state.getOutputState().getTraceProperties());
    // The head of a flow is given no volume to take.
    in =
        stage
            .input()
            .map(input -> new HostVolumes(input, state.getInputState().getTraceProperties()))
            .orElse(out);
  }

  void start() throws SeisException {
    onFirst(stage::start);
  }

  boolean process(ISeismicVolume input, ISeismicVolume output) throws SeisException {
    // Frame modules such as BandPassFilter leave the position at zero, and then only counting
    // tells.
    long number = Math.max(in.numberOf(input), lastIn + 1);
    lastIn = number;
    List<Frame> frames =
        tasks.gather(() -> in.take(input, number)).stream().flatMap(List::stream).toList();
    return put(tasks.onFirst(() -> stage.process(frames)), number, output);
  }

  boolean output(ISeismicVolume output) throws SeisException {
    long number = nextOut++;
    return put(tasks.onFirst(() -> assemble(number)), number, output);
  }

  /**
   * A whole volume, from the module's parts. Empty ones count, or the host's file would be short.
   */
  private Optional<List<Frame>> assemble(long number) {
    long end = (number + 1) * framework.framesPerVolume();
    while (!exhausted && (backlog.isEmpty() || backlog.getLast().number() < end)) {
      Optional<List<Frame>> part = stage.next();
      exhausted = part.isEmpty();
      part.ifPresent(backlog::addAll);
    }
    if (end > framework.frameCount() || (number == 0 && backlog.isEmpty())) {
      return Optional.empty();
    }
    List<Frame> frames = new ArrayList<>();
    while (!backlog.isEmpty() && backlog.getFirst().number() < end) {
      frames.add(backlog.removeFirst());
    }
    return Optional.of(frames);
  }

  private boolean put(Optional<List<Frame>> frames, long number, ISeismicVolume output)
      throws SeisException {
    return tasks.onEach(
        () -> {
          frames.ifPresent(all -> out.put(all, number, output));
          return frames.isPresent();
        });
  }

  void finish() throws SeisException {
    onFirst(
        () -> {
          stage.finish();
          stage.close();
        });
  }

  void close() {
    stage.close();
  }

  private void onFirst(Runnable work) throws SeisException {
    tasks.onFirst(
        () -> {
          work.run();
          return true;
        });
  }
}
