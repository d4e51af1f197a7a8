package oct.flow;

import java.nio.file.Path;
import java.util.List;
import oct.BadInputException;

/** Steps that can run: a source first, an output last, and no output that is also an input. */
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
    if (steps.get(steps.size() - 1).writes().isEmpty()) {
      throw new BadInputException(
          name + ": the result would be lost. End the flow with an output module.");
    }
    new DatasetUse().add(steps);
  }

  /** Whether this flow reads a dataset that the other writes. */
  boolean needs(Flow other) {
    return reads().stream()
        .anyMatch(in -> other.writes().stream().anyMatch(out -> DatasetUse.overlap(in, out)));
  }

  private List<Path> reads() {
    return steps.stream().flatMap(step -> step.reads().stream()).toList();
  }

  private List<Path> writes() {
    return steps.stream().flatMap(step -> step.writes().stream()).toList();
  }
}
