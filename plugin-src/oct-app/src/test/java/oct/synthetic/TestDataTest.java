package oct.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import oct.survey.BinGrid;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipe of the files in testdata. With -Doct.remake it writes them. */
class TestDataTest {
  private static final Path TESTDATA = Path.of(System.getProperty("oct.root"), "testdata");
  private static final Vector2 CENTRE = new Vector2(1000, 2000);

  @Test
  void theFilesAreWhatTheRecipeMakes(@TempDir Path scratch) {
    Random random = new Random(1);
    var earth =
        new Earth(
            3000,
            20,
            List.of(
                new Scatterer.Plane(CENTRE, 180, 5, 0, 1),
                new Scatterer.Plane(CENTRE, 360, 15, 120, -0.7)));
    var stations =
        Layout.shots(
            Layout.scattered(CENTRE, 240, 4, 0.1, random),
            Layout.scattered(CENTRE, 240, 5, 0.1, random));
    var shots = new Survey(earth, stations, new TimeAxis(90, 0.004, 0), 0.05, 1);
    var bins =
        new BinGrid(new Vector2(980, 1980), new Vector2(20, 0), new Vector2(0, 20), 3, 3, 1, 1);
    Path folder = System.getProperty("oct.remake") == null ? scratch : TESTDATA;

    shots.writeTo(folder.resolve("shots.sgy"));
    shots
        .truthAt(Layout.gathers(bins, List.of(0.0, 100.0, 200.0), 90))
        .writeTo(folder.resolve("truth.sgy"));

    for (String name : List.of("shots.sgy", "truth.sgy")) {
      assertThat(Traces.of(TESTDATA.resolve(name)).scoreAgainst(Traces.of(folder.resolve(name))))
          .isGreaterThan(120);
    }
  }
}
