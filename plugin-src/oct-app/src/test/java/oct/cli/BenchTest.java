package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import oct.device.Inventory;
import oct.testing.SystemPackage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BenchTest {
  @Test
  void theJsonHoldsTheLimitsTheLoopsAndBothSettingsOfEachEngine() {
    JsonObject results =
        JsonParser.parseString(Oct.succeed("bench", "--quick", "--json").out()).getAsJsonObject();

    assertThat(results.getAsJsonObject("core").getAsJsonObject("vectorLoads").keySet())
        .containsExactly("L1", "L2", "L3", "memory");
    for (JsonElement loop : results.getAsJsonArray("innerLoops")) {
      assertThat(loop.getAsJsonObject().getAsJsonObject("traceEvaluations").keySet())
          .containsExactly("perCpuSecond", "perWallSecond");
    }
    assertThat(results.getAsJsonArray("jobs"))
        .map(JsonElement::getAsJsonObject)
        .allSatisfy(
            job ->
                assertThat(job.getAsJsonObject("moduleSeconds").keySet())
                    .containsOnly("input", "oct-estimation", "oct-stack", "oct-spread", "output"))
        .map(job -> job.get("engine").getAsString() + " " + job.get("setting").getAsString())
        .endsWith("java paper", "java default");
  }

  @Test
  void theTextNamesTheProcessorAndReasonsAboutItsLimit() {
    assertThat(Oct.succeed("bench", "--quick", "--engine=java", "--threads=1").out())
        .contains("Processor: ", "The limit is", "% of the limit", "on 1 thread", "java, default")
        .doesNotContain("opencl", "NaN", "Infinity");
  }

  /**
   * The quick job has the nodes of the full one, and so its launches. With a seventh of the
   * samples, it has about a fifth of the windows.
   */
  @Test
  void aJobFillsALargeCardInFewLaunches() {
    SystemPackage.require(!Inventory.take().devices().isEmpty(), "pocl-opencl-icd");
    JsonObject counts =
        JsonParser.parseString(Oct.succeed("bench", "--launches", "--quick", "--json").out())
            .getAsJsonObject();

    assertThat(counts.get("medianSearchWorkItems").getAsLong()).isGreaterThanOrEqualTo(30_000);
    assertThat(counts.get("bytesMoved").getAsLong()).isBetween(1L, 150_000_000L);
    assertThat(counts.get("launches").getAsLong()).isBetween(1L, 1_000L);
    assertThat(counts.get("blockingCalls").getAsLong()).isBetween(1L, 500L);
    assertThat(counts.get("decibels").getAsDouble())
        .isCloseTo(counts.get("cpuShapeDecibels").getAsDouble(), within(0.1));
  }

  @Test
  void theQualityOfALineBeatsThatOfItsInput() {
    JsonObject scores =
        JsonParser.parseString(
                Oct.succeed("bench", "--quality", "--quick", "--seed=2", "--json").out())
            .getAsJsonObject();
    // Its noise is 0.3 of the signal, so even a recorded trace scores only 10.5 dB.
    assertThat(scores.getAsJsonObject("decibels").get("line").getAsDouble()).isGreaterThan(15);
  }

  @Test
  void eachPictureOfTheViewerIsTimed() {
    Path dataset = Oct.ROOT.resolve("testdata/truth.sgy");
    assertThat(
            JsonParser.parseString(Oct.succeed("bench", "--view", dataset, "--json").out())
                .getAsJsonObject()
                .getAsJsonObject("seconds")
                .keySet())
        .containsExactly("index", "frame", "bin", "section", "stack", "slice");
    assertThat(Oct.run("bench", "--view", dataset, "--quick").err())
        .contains("--quick does not go with --view");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--engine=cuda", "--threads=0", "--device=77", "--seed=2"})
  void aBadOptionIsRefused(String option) {
    assertThat(Oct.run("bench", option).exit()).isEqualTo(2);
  }
}
