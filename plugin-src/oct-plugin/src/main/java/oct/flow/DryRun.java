package oct.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import oct.BadInputException;
import oct.Pipe;

/** Checks a series of flows, of which the later may read datasets that do not exist yet. */
final class DryRun {
  private static final List<String> NODE_STACKS = List.of("node stacks");

  private DryRun() {}

  /** Checks the order and the datasets, and hands on the steps of each flow that can be tried. */
  static void check(List<Flow> flows, Consumer<List<Step>> serialPhase) {
    for (int i = 0; i < flows.size(); i++) {
      refuseIfTooEarly(flows.get(i), flows.subList(i + 1, flows.size()));
    }
    DatasetUse use = new DatasetUse();
    flows.forEach(flow -> use.add(flow.steps()));
    for (int i = 0; i < flows.size(); i++) {
      serialPhase.accept(stepsToTry(flows.get(i), flows.subList(0, i)));
    }
  }

  /** From the first step that waits for an earlier flow's dataset, only outputs can be tried. */
  private static List<Step> stepsToTry(Flow flow, List<Flow> earlier) {
    List<Step> ready =
        flow.steps().stream()
            .takeWhile(step -> step.reads().stream().noneMatch(input -> isWritten(input, earlier)))
            .toList();
    List<Step> waiting = flow.steps().subList(ready.size(), flow.steps().size());
    waiting.forEach(step -> refuseIfMissing(step, earlier));
    List<Step> steps = new ArrayList<>(ready);
    if (ready.isEmpty()) {
      steps.add(earlier.get(0).steps().get(0));
    } else if (!waiting.isEmpty() && waiting.get(0).module().takes().equals(NODE_STACKS)) {
      // No dataset that exists can be the stack of parameters that do not.
      throw new BadInputException(
          "%s: %s takes node stacks, but nothing before it stacks with the new parameters. Check the order of the modules."
              .formatted(flow.name(), waiting.get(0).module().label()));
    }
    // Any input will serve to check an output, but not a module that works on what it gets.
    waiting.stream()
        .filter(step -> step.isOutput() && step.module().takes().isEmpty())
        .forEach(steps::add);
    return steps;
  }

  private static boolean isWritten(Path dataset, List<Flow> flows) {
    return flows.stream().anyMatch(flow -> flow.writes(dataset));
  }

  private static void refuseIfMissing(Step step, List<Flow> earlier) {
    for (Path input : step.reads()) {
      if (!Pipe.isNamedBy(input) && Files.notExists(input) && !isWritten(input, earlier)) {
        throw new BadInputException(
            input + ": there is no such file for " + step.module().label() + ". Check the name.");
      }
    }
  }

  private static void refuseIfTooEarly(Flow flow, List<Flow> later) {
    for (Flow maker : later) {
      Optional<Path> missing =
          flow.reads().filter(maker::writes).filter(Files::notExists).findAny();
      if (missing.isPresent() && maker.reads().noneMatch(flow::writes)) {
        throw new BadInputException(
            "%s reads %s before %s has written it. Give the flows in the other order."
                .formatted(flow.name(), missing.get(), maker.name()));
      }
    }
  }
}
