package oct.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oct.modules.MockHost.Data;

/** A regularization by the three modules, to the positions of some true traces. */
record ThreeModules(Data truth, Path parameters, Data output, Map<String, String> summary) {
  static ThreeModules run(
      Path folder, Data recorded, Data truth, List<String> given, String... more) {
    Path own = folder.resolve("job-" + folder.toFile().list().length);
    assertThat(own.toFile().mkdir()).isTrue();
    String[] options =
        Stream.of(given, List.of("like " + truth.write(own.resolve("like.js"))), List.of(more))
            .flatMap(List::stream)
            .toArray(String[]::new);
    MockHost estimation = new MockHost(ParameterEstimation::new, recorded, options);
    Path parameters = estimation.runInto(own.resolve("parameters.js"));
    MockHost spread =
        new MockHost(
            Spread::new,
            new MockHost(Stack::new, recorded, "parameters " + parameters, "threads 2").run(),
            "parameters " + parameters);
    Data output = spread.run();
    estimation.summary.putAll(spread.summary);
    return new ThreeModules(truth, parameters, output, estimation.summary);
  }

  double decibels() {
    return LandLine.decibels(truth.traces(), output.traces());
  }

  double decibels(int trace) {
    return LandLine.decibels(
        truth.traces().subList(trace, trace + 1), output.traces().subList(trace, trace + 1));
  }
}
