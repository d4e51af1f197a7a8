package oct.ui;

import static oct.ui.Served.draft;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.ui.CommandProcess.State;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real jobs, through the routes. */
@Timeout(300)
@Tag("slow")
class JobsTest {
  private Served served;

  @BeforeEach
  void serve(@TempDir Path folder) throws IOException {
    served = new Served(folder);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  @Test
  void theReportOfAJobTakesTheFlagsOfItsInput() throws InterruptedException {
    run(draft("a.xml", "input file=shots.sgy keep-complete-traces=yes", "output file=copy.sgy"));

    served.post("api/jobs/1/report", Map.of()).json();

    assertThat(served.folder.resolve(finished().output())).hasFileName("copy-report.html").exists();
  }

  @Test
  void aJobWithoutAnInputHasNothingToFlipToAndNoReport() throws InterruptedException {
    Jobs.Listed job =
        run(
            draft(
                "a.xml",
                "input file=shots.sgy",
                "oct-estimation preset=paper evaluations=16 engine=java velocity=2000:4000"
                    + " origin=980,1980 bin=20,20 bins=2,2 offsets=100:200:100 azimuths=90",
                "output file=p.js"),
            draft("b.xml", "oct-velocities parameters=p.js", "output file=velocities.js"));

    Served.Reply report = served.post("api/jobs/1/report", Map.of());

    assertThat(job.input()).isNull();
    assertThat(report.status()).isEqualTo(400);
    assertThat(report.body()).contains("read no dataset");
  }

  private Jobs.Listed run(Draft... flows) throws InterruptedException {
    List<Draft> drafts = List.of(flows);
    drafts.forEach(flow -> served.post("api/flow", flow).json());
    List<String> names = drafts.stream().map(Draft::name).toList();
    served.post("api/jobs", new Jobs.Request(names, Jobs.Mode.RUN)).json();
    return finished();
  }

  /** Waits for the newest job, which must succeed. */
  private Jobs.Listed finished() throws InterruptedException {
    while (true) {
      Jobs.Listed job = served.get("api/jobs", "").as(Jobs.Listed[].class)[0];
      if (job.status().state() != State.RUNNING) {
        assertThat(job.status().state())
            .as(job.status().log().toString())
            .isEqualTo(State.FINISHED);
        return job;
      }
      Thread.sleep(200);
    }
  }
}
