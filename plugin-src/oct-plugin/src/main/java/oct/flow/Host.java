package oct.flow;

import java.util.function.Function;

/** Another program that runs flows, with modules of its own among ours. */
public interface Host {
  /** Refuses a step whose module it does not have. */
  void check(Step step);

  /** Runs a flow, whose modules of ours come from the factory and speak to the listener. */
  void run(Flow flow, FlowListener listener, Function<ModuleSpec, FlowModule> factory);
}
