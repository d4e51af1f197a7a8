package oct.modules;

import static oct.modules.DippingPlane.LOCAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import oct.BadInputException;
import oct.modules.MockHost.Data;
import oct.survey.Framework;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Methods that the product has never heard of, through its own modules, tuning and datasets. */
class OtherMethodsTest {
  private static final String[] GRID = {
    "origin 981,1991", "bin 20,20", "bins 3,2", "offsets 0:300:100", "azimuths 90"
  };
  private static final String[] EVENTS = {
    "velocity 1500:3000",
    "midpoint-aperture 60",
    "offset-aperture 300",
    "spread-aperture 10",
    "spread-offset-aperture 40",
    "band 62",
    "events 1",
    "operator 3",
    "gate 3",
    "max-slope 0.0005",
    "reciprocity yes",
    "surface-consistent no"
  };

  @TempDir Path folder;
  private int jobs;

  @Test
  void patchesAreTunedStoredAndSpread() {
    Data output = regularize(estimate("preset patches"));

    assertThat(Double.parseDouble(output.framework().properties().get("oct.patch-radius")))
        .isLessThanOrEqualTo(30);
    assertThat(output.framework().properties()).containsKey("oct.blind-test");
    assertThat(LOCAL.score(output)).isGreaterThan(10);
  }

  @Test
  void aBlendGivesTheMeanOfItsTwoPredictors() {
    float[][] events = regularize(estimate(EVENTS)).samples();
    float[][] patches = regularize(estimate("preset patches", "patch-radius 25")).samples();

    float[][] blend =
        regularize(estimate(ArrayUtils.addAll(EVENTS, "preset blend", "patch-radius 25")))
            .samples();

    for (int trace = 0; trace < blend.length; trace++) {
      for (int i = 0; i < blend[trace].length; i++) {
        assertThat(2 * blend[trace][i] - patches[trace][i])
            .isCloseTo(events[trace][i], within(0.03f));
      }
    }
  }

  @Test
  void aDatasetThatLacksANewerSettingKeepsItsBehaviour() {
    Data usual = Data.read(estimate("preset patches", "patch-radius 25"));
    Path older = without("oct.moveout", usual);

    assertThat(regularize(older).samples())
        .isDeepEqualTo(
            regularize(estimate("preset patches", "patch-radius 25", "moveout no")).samples());
    assertThat(
            new MockHost(Stack::new, LOCAL.survey(), "parameters " + older)
                .run()
                .framework()
                .properties())
        .doesNotContainKey("oct.moveout");
    assertThat(usual.framework().properties()).containsEntry("oct.moveout", "yes");
  }

  @Test
  void aDatasetThatLacksAnOriginalSettingIsDamaged() {
    Path damaged =
        without("oct.patch-radius", Data.read(estimate("preset patches", "patch-radius 25")));

    assertThatThrownBy(() -> regularize(damaged))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("patch-radius is missing");
  }

  @Test
  void anotherMethodsParameterIsRefused() {
    assertThatThrownBy(() -> estimate("patch-radius 25"))
        .hasMessageContaining("patch-radius belongs to the patches method");
  }

  private Path without(String property, Data dataset) {
    Framework whole = dataset.framework();
    Map<String, String> properties = new HashMap<>(whole.properties());
    properties.remove(property);
    return new Data(
            new Framework(
                whole.time(),
                whole.axes(),
                whole.headers(),
                whole.unit(),
                whole.binGrid(),
                properties,
                Map.of()),
            dataset.frames())
        .write(folder.resolve(jobs++ + ".js"));
  }

  private Path estimate(String... options) {
    return new MockHost(ParameterEstimation::new, LOCAL.survey(), ArrayUtils.addAll(GRID, options))
        .runInto(folder.resolve(jobs++ + ".js"));
  }

  private static Data regularize(Path parameters) {
    return new MockHost(
            Spread::new,
            new MockHost(Stack::new, LOCAL.survey(), "parameters " + parameters).run(),
            "parameters " + parameters)
        .run();
  }
}
