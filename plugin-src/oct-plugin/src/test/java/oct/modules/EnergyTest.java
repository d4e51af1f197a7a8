package oct.modules;

import static oct.modules.LandLine.NEW_SHOTS;
import static oct.modules.LandLine.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import oct.BadInputException;
import oct.modules.MockHost.Data;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the plane waves add to the events, through the three modules. */
@Tag("slow")
class EnergyTest {
  private static final LandLine RAW = PLAIN.withGroundRoll(1);

  @TempDir Path folder;

  @Test
  void allEnergyKeepsGroundRollAndItsPrintedSettingsRepeatTheJob() {
    ThreeModules all = run(RAW, "energy all");
    String settings = all.summary().get("Settings");
    String[] printed = settings.replaceAll("^--| \\(lengths.*", "").split(" --", -1);

    assertThat(all.decibels()).isGreaterThan(12);
    assertThat(settings).contains("--energy all --waves yes");
    assertThat(run(RAW, printed).output().samples()).isDeepEqualTo(all.output().samples());
  }

  /** The ground roll has twice the reflections' power, so leaving it in would score under 0 dB. */
  @Test
  void reflectionsAloneAreKeptUnlessTheUserAsks() {
    assertThat(LandLine.decibels(PLAIN.truth(NEW_SHOTS).traces(), run(RAW).output().traces()))
        .isGreaterThan(7);
  }

  @Test
  void wavesThatAddNothingAreLeftOut() {
    assertThat(run(PLAIN.withNoise(0.2)).summary().get("Settings")).contains("--waves no");
  }

  @ParameterizedTest
  @ValueSource(strings = {"energy reflections", "energy all"})
  void noiseStaysSilent(String energy) {
    Data output =
        run(PLAIN.withGround(x -> 0, x -> 0, x -> 0).withNoise(1), energy, "gate 15").output();

    assertThat(output.traces()).allSatisfy(trace -> assertThat(trace.samples()).containsOnly(0f));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "waves no|energy all|needs the waves",
        "waves no|wave-slopes 0.001,0.001|belongs to the waves",
        "preset paper|energy all|belongs to the default",
        "preset paper|surface yes|belongs to the default"
      })
  void optionsThatContradictAreRefused(String one, String other, String cause) {
    assertThatThrownBy(new MockHost(ParameterEstimation::new, RAW.recorded(), one, other)::check)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private ThreeModules run(LandLine line, String... options) {
    return ThreeModules.run(
        folder, line.recorded(), line.truth(NEW_SHOTS), LandLine.GIVEN, options);
  }
}
