package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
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

  @ParameterizedTest
  @ValueSource(strings = {"--engine=cuda", "--threads=0"})
  void aBadOptionIsRefused(String option) {
    assertThat(Oct.run("bench", option).exit()).isEqualTo(2);
  }
}
