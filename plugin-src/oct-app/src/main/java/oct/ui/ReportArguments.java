package oct.ui;

import static oct.flow.ModuleIds.SPREAD;
import static oct.flow.ModuleIds.STACK;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import oct.dataset.Reading;
import oct.flow.Flow;
import oct.flow.Step;

/** Spells out {@code oct report}. */
final class ReportArguments {
  private ReportArguments() {}

  /** The options that tell the report how a flow read its input and made its result. */
  static Map<String, String> optionsOf(Flow flow) {
    Map<String, String> options = new HashMap<>();
    for (Step step : flow.steps()) {
      BiConsumer<String, String> pass =
          (name, option) ->
              step.parameters().text(name).ifPresent(value -> options.put(option, value));
      List.of(Steps.PARAMETERS, "engine", "device", "threads")
          .forEach(name -> pass.accept(name, name));
      if (step.module().id().equals(STACK)) {
        List.of("midpoint-aperture", "offset-aperture")
            .forEach(name -> pass.accept(name, "stack-" + name));
      } else if (step.module().id().equals(SPREAD)) {
        pass.accept("spread-aperture", "spread-aperture");
      }
    }
    return options;
  }

  /**
   * @param input the values of the Input module that reads the recorded data
   */
  static List<String> of(
      Map<String, String> input, Map<String, String> more, String result, String page) {
    Map<String, String> options = new TreeMap<>(input);
    options.putAll(more);
    options.values().removeIf("false"::equals);
    List<String> names =
        new ArrayList<>(List.of("--", Objects.requireNonNull(options.remove(Steps.FILE))));
    Optional.ofNullable(options.remove(Reading.MORE))
        .ifPresent(files -> files.lines().forEach(names::add));
    names.addAll(List.of(result, page));
    return Stream.of(
            Stream.of("report"),
            options.entrySet().stream()
                .map(
                    option ->
                        "--"
                            + option.getKey()
                            + (option.getValue().equals("true") ? "" : "=" + option.getValue())),
            names.stream())
        .flatMap(some -> some)
        .toList();
  }
}
