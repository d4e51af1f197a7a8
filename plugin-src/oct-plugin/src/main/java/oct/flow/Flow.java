package oct.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oct.BadInputException;

/**
 * Steps that can run: a source first, an output last, each module after one whose data it takes,
 * and no output that is also an input.
 */
public record Flow(String name, List<Step> steps) {
  public Flow {
    steps = List.copyOf(steps);
    if (steps.isEmpty() || !steps.get(0).module().source()) {
      throw new BadInputException(name + ": nothing is read. Start the flow with an input module.");
    }
    if (steps.stream().skip(1).anyMatch(step -> step.module().source())) {
      throw new BadInputException(
          name + ": a flow has one input module, at its head. Disable or remove the others.");
    }
    if (!steps.get(steps.size() - 1).isOutput()) {
      throw new BadInputException(
          name + ": the result would be lost. End the flow with an output module.");
    }
    requireOrder(name, steps);
    new DatasetUse().add(steps);
  }

  private static void requireOrder(String name, List<Step> steps) {
    ModuleSpec giver = steps.get(0).module();
    for (Step step : steps.subList(1, steps.size())) {
      ModuleSpec module = step.module();
      if (!giver.gives().isEmpty()
          && !module.takes().isEmpty()
          && !module.takes().contains(giver.gives())) {
        throw new BadInputException(
            "%s: %s takes %s, but follows %s, which gives %s. Check the order of the modules."
                .formatted(
                    name,
                    module.label(),
                    String.join(" or ", module.takes()),
                    giver.label(),
                    giver.gives()));
      }
      giver = module.gives().isEmpty() ? giver : module;
    }
  }

  public Stream<Path> reads() {
    return steps.stream().flatMap(step -> step.reads().stream());
  }

  public boolean writes(Path dataset) {
    return steps.stream()
        .flatMap(step -> step.writes().stream())
        .anyMatch(out -> DatasetUse.overlap(dataset, out));
  }

  /** What its last step writes. */
  public Path output() {
    return steps.get(steps.size() - 1).writes().get(0);
  }
}
