package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import oct.survey.StandardHeaders;
import oct.synthetic.Response;
import oct.synthetic.SquareScene;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of the manual's first job, as they stand there. */
@Tag("slow")
class FirstJobTest {
  @TempDir Path folder;

  @Test
  void takesAHillsideSurveyInSeveralFilesToTilesAtTheDatum() throws IOException {
    ManualPage.run("first-job.md", folder);
    Whole tiles = Whole.read(folder.resolve("at-datum.sgy"));
    assertThat(Hill.wordsAt(209, folder.resolve("at-datum.sgy")))
        .isSorted()
        .startsWith(1)
        .endsWith(9);
    assertThat(tiles.column(StandardHeaders.REC_ELEV)).doesNotContain(0);
    Response earth = new SquareScene(480, 40, 40, 201, 15, 0, 1).truth().earth();
    assertThat(
            Hill.score(
                tiles.traces().stream().filter(trace -> trace.header().isLive()).toList(),
                trace -> earth.trace(Hill.placeOf(trace), tiles.framework().time())))
        .isGreaterThan(15);
  }
}
