package oct.flow;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.FuzzTest;

/** Flows are read and their values parsed, but none is run: it could write anywhere. */
class FlowFuzzTest extends FuzzTest {
  private static final Descriptor DESCRIPTOR = Descriptor.load();
  private static final String FLOW =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <flow version="1"><variable name="line">a</variable><!-- A note. -->
      <module id="input"><parameter name="file">${line}.sgy</parameter></module>
      <module id="oct-estimation" enabled="yes">%s</module>
      <module id="output"><parameter name="file">b.js</parameter>
      <parameter name="overwrite">on</parameter></module></flow>
      """;

  @Override
  protected List<byte[]> seeds(Path folder) {
    return List.of(
        flow("velocity", "1500:3e3", "preset", "Paper", "window", "40").getBytes(UTF_8),
        flow("midpoint-aperture", "0=100,2000=200", "threads", "2").getBytes(UTF_8),
        flow("bins", "3,4", "origin", "-1.5,2", "offsets", "0:200:100").getBytes(UTF_8),
        flow("reciprocity", "no", "like", "&#xE9;.su").getBytes(UTF_16));
  }

  private static String flow(String... namesAndValues) {
    StringBuilder parameters = new StringBuilder();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      parameters.append(
          "<parameter name='%s'>%s</parameter>"
              .formatted(namesAndValues[i], namesAndValues[i + 1]));
    }
    return FLOW.formatted(parameters);
  }

  @Override
  protected void read(byte[] input, Path file) throws IOException {
    Files.write(file, input);
    for (Step step : FlowFile.read(List.of(file), Map.of(), DESCRIPTOR).get(0).steps()) {
      for (ParameterSpec spec : step.module().parameters()) {
        switch (spec.type()) {
          case INTEGER -> step.parameters().integer(spec.id());
          case NUMBER, NUMBERS, INTEGERS, RANGE, STEPS -> step.parameters().numbers(spec.id());
          case APERTURE -> step.parameters().aperture(spec.id());
          default -> step.parameters().text(spec.id());
        }
      }
    }
  }
}
