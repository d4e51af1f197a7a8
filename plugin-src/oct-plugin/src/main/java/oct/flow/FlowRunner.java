package oct.flow;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import oct.BadInputException;

/**
 * Checks and runs flows, by itself or in a host, and closes their modules whatever happens.
 * Interrupting its thread cancels the flow at the next volume or report of progress.
 */
public final class FlowRunner {
  private final FlowListener listener;
  private final OpenModules modules;
  private Optional<Host> host = Optional.empty();

  public FlowRunner(FlowListener listener) {
    this(listener, ModuleSpec::newInstance);
  }

  /** A runner that drives what the wrapper makes of each module, so that it can be watched. */
  public FlowRunner(FlowListener listener, BiFunction<ModuleSpec, FlowModule, FlowModule> wrapper) {
    this(listener, spec -> wrapper.apply(spec, spec.newInstance()));
  }

  FlowRunner(FlowListener listener, Function<ModuleSpec, FlowModule> factory) {
    this.listener = listener;
    modules = new OpenModules(factory);
  }

  /** Leaves the running to that host, if there is one. */
  public FlowRunner in(Optional<Host> other) {
    host = other;
    return this;
  }

  /**
   * Checks flows that are to run in this order, as far as that can be done without reading traces.
   */
  public void check(List<Flow> flows) {
    flows.forEach(this::checkStockModules);
    // What a host's module passes on is not known until it runs.
    DryRun.check(
        flows, steps -> chain(steps.stream().takeWhile(step -> !step.module().isStock()).toList()));
    for (Step step :
        flows.stream()
            .flatMap(flow -> flow.steps().stream())
            .filter(step -> !step.module().isStock())
            .toList()) {
      try (FlowModule module = step.module().newInstance()) {
        if (module instanceof CheckedAhead early) {
          early.checkAhead(step.parameters());
        }
      }
    }
  }

  public void run(Flow flow) {
    checkStockModules(flow);
    if (host.isPresent()) {
      modules.closeAfter(() -> host.get().run(flow, listener, modules::make));
      return;
    }
    Chain chain = chain(flow.steps());
    modules.closeAfter(
        () -> {
          chain.start();
          chain.finish();
        });
  }

  /**
   * Closes the modules that are open, the last first. Another thread may call this when the process
   * must end and the flow does not answer an interrupt.
   */
  public void closeModules() {
    modules.close();
  }

  private void checkStockModules(Flow flow) {
    for (Step step : flow.steps()) {
      if (step.module().isStock()) {
        host.orElseThrow(
                () ->
                    new BadInputException(
                        flow.name()
                            + ": "
                            + step.module().label()
                            + " is a module of a JavaSeis host. Run the flow with oct run --host CLASSPATH."))
            .check(step);
      }
    }
  }

  private Chain chain(List<Step> steps) {
    return new Chain(steps, Optional.empty(), Optional.empty(), listener, modules);
  }
}
