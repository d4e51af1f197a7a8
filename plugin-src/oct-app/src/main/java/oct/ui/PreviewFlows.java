package oct.ui;

import static oct.flow.ModuleIds.SPREAD;
import static oct.flow.ModuleIds.STACK;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Reading;
import oct.flow.Flow;
import oct.flow.Parameters;
import oct.flow.Step;

/**
 * The user's flows as a preview runs them: with a template for their grid, and scratch for their
 * outputs.
 *
 * @param untilSpread the flows as far as the spreading, whose traces go to the result
 * @param after the steps that follow it in its flow, without those that only write
 * @param later the names of the flows that come after that one
 */
record PreviewFlows(List<Flow> untilSpread, List<Step> after, List<String> later) {
  private static final String RECORDED = "recorded";

  /**
   * @param seen writes the part of the input that the flows may see, and names it
   */
  static PreviewFlows of(List<Flow> flows, Path template, Step result, Supplier<Path> seen) {
    Map<String, String> moved = new HashMap<>();
    List<Flow> changed = new ArrayList<>();
    for (Flow flow : flows) {
      List<Step> steps =
          flow.steps().stream().map(step -> redirected(step, flow, template, moved, seen)).toList();
      int spread = steps.stream().map(step -> step.module().id()).toList().indexOf(SPREAD);
      if (spread >= 0) {
        changed.add(
            new Flow(
                flow.name(),
                Stream.concat(steps.stream().limit(spread + 1L), Stream.of(result)).toList()));
        return new PreviewFlows(
            changed,
            steps.stream().skip(spread + 1L).filter(step -> !step.isOutput()).toList(),
            flows.stream().skip(changed.size()).map(Flow::name).toList());
      }
      changed.add(new Flow(flow.name(), steps));
    }
    throw new BadInputException(
        "These flows make no gathers. Add one with OCT Stack and OCT Spread, or enable those.");
  }

  private static Step redirected(
      Step step, Flow flow, Path template, Map<String, String> moved, Supplier<Path> seen) {
    step.writes()
        .forEach(
            output ->
                moved.put(
                    output.toString(),
                    template.resolveSibling(moved.size() + "-" + output.getFileName()).toString()));
    Map<String, String> values = step.values();
    values.replaceAll((name, value) -> moved.getOrDefault(value, value));
    if (Steps.has(step, Steps.LIKE)) {
      values.keySet().removeAll(Steps.grid(step).keySet());
      values.put(Steps.LIKE, template.toString());
    }
    // An add-back must not return the withheld traces to their own predictions.
    if (values.containsKey(RECORDED)
        && flow.steps()
            .get(0)
            .parameters()
            .text(Steps.FILE)
            .equals(step.parameters().text(RECORDED))
        && !moved.containsValue(values.get(RECORDED))) {
      values.keySet().removeAll(Reading.NAMES);
      values.remove(Reading.MORE);
      values.put(RECORDED, seen.get().toString());
    }
    return new Step(step.module(), new Parameters(values));
  }

  /**
   * The steps that bring the data to OCT Stack, so that a gain or a mute there is in every panel.
   * Where those need what another flow has yet to write, the first Input must do.
   */
  static Flow upToTheStack(List<Flow> flows, Step end) {
    List<Path> written =
        flows.stream()
            .flatMap(flow -> flow.steps().stream())
            .flatMap(step -> step.writes().stream())
            .toList();
    List<Step> head = List.of(Steps.input(flows).orElseThrow());
    for (Flow flow : flows) {
      List<Step> steps =
          flow.steps().stream().takeWhile(step -> !step.module().id().equals(STACK)).toList();
      if (steps.size() < flow.steps().size()) {
        if (steps.stream().flatMap(step -> step.reads().stream()).noneMatch(written::contains)) {
          head = steps.stream().filter(step -> step.writes().isEmpty()).toList();
        }
        break;
      }
    }
    return new Flow("preview", Stream.concat(head.stream(), Stream.of(end)).toList());
  }
}
