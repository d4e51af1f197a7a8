package oct.host;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import oct.BadInputException;
import oct.flow.Chain;
import oct.flow.FlowListener;
import oct.flow.FlowModule;
import oct.flow.ModuleIds;
import oct.flow.ModuleSpec;
import oct.flow.OpenModules;
import oct.flow.Step;
import oct.flow.Volume;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;

/**
 * The steps that the host sees as one module, declared for its input.
 *
 * <p>The host creates its outputs before any data flow, when the nodes of a parameter dataset or
 * the bins of a stack are not known. So steps that end in our own Output are a side flow: they
 * write for themselves, and the input goes on unchanged.
 */
final class Stage implements AutoCloseable {
  private final Optional<Framework> input;
  private final OpenModules modules;
  private final Chain chain;
  private final boolean isAside;

  Stage(
      List<Step> steps,
      Optional<Framework> input,
      Optional<Framework> head,
      FlowListener listener,
      Function<ModuleSpec, FlowModule> factory) {
    this.input = input;
    modules = new OpenModules(factory);
    chain = new Chain(steps, input, head, listener, modules);
    isAside =
        input.isPresent()
            && steps.size() > 1
            && steps.get(steps.size() - 1).module().id().equals(ModuleIds.OUTPUT);
  }

  Optional<Framework> input() {
    return input;
  }

  Framework output() {
    return isAside
        ? input.orElseThrow()
        : input.isEmpty() ? inVolumes(chain.output()) : chain.output();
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

  void start() {
    chain.start();
  }

  /** The frames to pass on for those of a whole volume, if there are any yet. */
  Optional<List<Frame>> process(List<Frame> frames) {
    Volume whole = new Volume();
    whole.fill(input.orElseThrow(), frames);
    Optional<Volume> result = chain.process(whole);
    return isAside ? Optional.of(frames) : result.map(this::framesOf);
  }

  /** Some more frames, once the input has ended. */
  Optional<List<Frame>> next() {
    if (isAside) {
      // In one call, so that no failure elsewhere in the flow can leave half a dataset.
      chain.finish();
      return Optional.empty();
    }
    return chain.next().map(this::framesOf);
  }

  private List<Frame> framesOf(Volume volume) {
    if (!volume.framework().axes().equals(chain.output().axes())) {
      throw new BadInputException(
          "The shape of its output depends on the data, and the host has laid that out already. Have our own Output write it: in a flow file, or as in module=cmp-stack,output.");
    }
    return volume.frames();
  }

  void finish() {
    if (!isAside) {
      chain.finish();
    }
  }

  @Override
  public void close() {
    modules.close();
  }
}
