package oct.targets;

import static oct.survey.StandardHeaders.SOU_XD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import oct.dataset.Content;
import oct.flow.Parameters;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Output geometry from --like. */
class TemplateTest {
  private final Content survey = Content.example();
  private final Position first = survey.traces().get(0).header().position().orElseThrow();

  @TempDir Path folder;

  private OutputGeometry like(Path template, LengthUnit unit, Map<String, String> options) {
    Map<String, String> given = new HashMap<>(options);
    given.put("like", template.toString());
    return new OutputGeometry(new Parameters(given), survey.framework().time(), unit);
  }

  private Vector2 firstSource(Path template, LengthUnit unit, Map<String, String> options) {
    try (Targets targets = like(template, unit, options).template().orElseThrow()) {
      return targets.frame(0).get(0).position().source();
    }
  }

  @Test
  void aTemplateIsReadWithOptionsOfItsOwn() {
    Path file = survey.write(folder.resolve("centimetres.sgy"));

    Vector2 scaled = firstSource(file, LengthUnit.FEET, Map.of("like-coordinate-scalar", "-1000"));
    Vector2 swapped =
        firstSource(file, LengthUnit.FEET, Map.of("like-coordinate-bytes", "81,85,73,77"));
    Vector2 relabelled = firstSource(file, LengthUnit.METRES, Map.of("like-length-unit", "metres"));

    assertThat(scaled.distanceTo(first.source().times(0.1))).isLessThan(0.001);
    assertThat(swapped.distanceTo(first.receiver())).isLessThan(0.01);
    assertThat(relabelled.distanceTo(first.source())).isLessThan(0.01);
    assertThatThrownBy(() -> firstSource(file, LengthUnit.METRES, Map.of()))
        .hasMessageContaining("--like-length-unit");
  }

  @Test
  void aRefusalSaysWhichOptionsReachATemplate() throws IOException {
    Path file = survey.write(folder.resolve("cut.sgy"));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 9));

    assertThatThrownBy(() -> firstSource(file, LengthUnit.FEET, Map.of()))
        .hasMessageContainingAll("cut short", "oct convert it first");
  }

  @Test
  void aWildTraceIsNamedInTheTemplateAndInTheData() {
    Path clean = survey.write(folder.resolve("clean.sgy"));
    assertThat(warningsOfRegularizingLike(clean)).isEmpty();

    survey.traces().get(3).header().set(SOU_XD, 0);
    Path wild = survey.write(folder.resolve("wild.sgy"));

    assertThat(warningsOfRegularizingLike(clean))
        .startsWith("Trace 4 lies far from the survey, with its source at 0,")
        .doesNotContain("template");
    assertThat(warningsOfRegularizingLike(wild))
        .contains("Output trace 4 lies far from the survey", "the template " + wild);
  }

  private String warningsOfRegularizingLike(Path template) {
    return Warnings.of(
        Core.class,
        () -> {
          try (Scratch scratch = new Scratch(folder, folder)) {
            Spool data = new Spool(scratch);
            for (Trace trace : survey.traces()) {
              data.add(
                  trace.header().position().orElseThrow(), data.size() + 1, ByteBuffer.allocate(0));
            }
            try (Targets targets =
                like(template, LengthUnit.FEET, Map.of())
                    .over(new Acquisition(data, Optional.empty()))) {
              targets.spooled(scratch);
            }
          }
        });
  }
}
