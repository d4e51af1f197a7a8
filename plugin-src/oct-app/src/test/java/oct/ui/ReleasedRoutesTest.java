package oct.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes of the releases, asked in plain JSON, since a program knows none of our records. */
@Timeout(300)
class ReleasedRoutesTest {
  private Served served;

  @BeforeEach
  void serve(@TempDir Path folder) throws IOException {
    served = new Served(folder);
    Files.writeString(
        folder.resolve("copy.xml"),
        """
        <flow version="1">
          <module id="input"><parameter name="file">shots.sgy</parameter></module>
          <module id="output"><parameter name="file">copy.sgy</parameter></module>
        </flow>
        """);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  @Test
  void theRoutesOfFlowsAndDatasetsAnswerAsTheyDid() throws IOException {
    assertHas(served.get("api/catalogue", "").json(), "folder", "modules", "templates");
    assertThat(served.get("api/files", "").json().toString()).contains("shots.sgy");
    JsonElement draft = served.get("api/flow", "copy.xml").json();
    assertHas(draft, "name", "modules", "revision");
    assertHas(served.post("api/flow", draft).json(), "revision");
    assertHas(served.post("api/check", Map.of("flows", List.of(draft))).json(), "findings");
    for (String route : List.of("api/plan", "api/preview")) {
      // A copy has no output geometry, and the refusal shows that the flows were read.
      Served.Reply reply = served.post(route, Map.of("flows", List.of(draft)));
      assertThat(reply.status()).as(route).isEqualTo(400);
      assertThat(reply.body()).contains("error", "OCT");
    }
    assertThat(served.post("api/preview/cancel", Map.of()).status()).isEqualTo(200);
    JsonElement gathers =
        served
            .post("api/gather", Map.of("dataset", Map.of("file", "shots.sgy"), "gather", 0))
            .json();
    assertHas(gathers.getAsJsonArray().get(0), "number", "count", "format", "panel");
    Files.writeString(served.folder.resolve("qc.html"), "<p>sound");
    assertThat(served.get("report", "qc.html").body()).isEqualTo("<p>sound");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RUN", "RESUME", "RESTART"})
  void theRoutesOfJobsAnswerAsTheyDid(String mode) {
    JsonElement job =
        served.post("api/jobs", Map.of("flows", List.of("copy.xml"), "mode", mode)).json();

    assertHas(job, "id", "flows", "input", "output", "status");
    assertHas(served.post("api/jobs/1/cancel", Map.of()).json(), "id", "status");
    assertThat(served.get("api/jobs", "").json().getAsJsonArray()).hasSize(1);
    assertThat(served.post("api/jobs/1/report", Map.of()).body())
        .contains("has no result to report on");
  }

  private static void assertHas(JsonElement answer, String... names) {
    assertThat(answer.getAsJsonObject().keySet()).contains(names);
  }
}
