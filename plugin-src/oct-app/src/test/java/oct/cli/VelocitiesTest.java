package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.dataset.velocity.VelocityFile;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;
import oct.synthetic.Earth;
import oct.synthetic.Layout;
import oct.synthetic.Medium;
import oct.synthetic.Scatterer;
import oct.synthetic.Scatterer.Plane;
import oct.synthetic.Survey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VelocitiesTest {
  private static final Vector2 CENTRE = new Vector2(5000, 8000);
  private static final Medium MEDIUM = new Medium(2000, 0.8);
  private static final String GRID =
      "--origin 4980,8000 --bin 20,20 --bins 3,1 --offsets 100:700:100 --azimuths 90";
  private static final String COMMON = " --velocity 1600:3400 --midpoint-aperture 80 --engine java";
  private static final String PAPER = "--preset paper --evaluations 48";
  private static final String DEFAULT =
      "--offset-aperture 300 --max-slope 0.0007 --reciprocity yes --events 2 --operator 3 --gate 3"
          + " --surface-consistent no";

  @TempDir Path folder;

  private static List<Vector2> stations(int count, double spacing) {
    return IntStream.rangeClosed(-count, count)
        .mapToObj(i -> CENTRE.plus(new Vector2(i * spacing, 0)))
        .toList();
  }

  private Path estimate(Medium medium, List<Scatterer> reflectors, String method) {
    Path shots = folder.resolve("shots.js");
    Path parameters = folder.resolve("parameters.js");
    Layout line = Layout.shots(stations(12, 50), stations(24, 25));
    new Survey(new Earth(medium, 25, reflectors), line, new TimeAxis(200, 0.004, 0.3), 0.2, 1)
        .writeTo(shots);
    Oct.succeed("estimate", shots, parameters, List.of((method + " " + GRID + COMMON).split(" ")));
    return parameters;
  }

  /** The function that a file gives the middle bin of the exported volume. */
  private VelocityFunction middleOf(String name) {
    try (DatasetReader volume = Datasets.open(folder.resolve("v.js"))) {
      Header middle = volume.readHeaders(0).get(1);
      assertThat(middle.position().orElseThrow().midpoint()).isEqualTo(CENTRE);
      return VelocityFile.read(folder.resolve(name), volume.framework()).at(middle);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {PAPER, DEFAULT})
  void exportsTheStackingVelocitiesOfAGradientInEveryFormat(String method) {
    List<Double> depths = List.of(500.0, 800.0, 1100.0);
    List<Scatterer> flat =
        depths.stream().<Scatterer>map(z -> new Plane(CENTRE, z, 0, 0, 1)).toList();
    List<String> names =
        List.of("v.js", "v.sgy", "v.txt", "v.csv", "v.par", "v.handvel", "v.vfunc");
    Oct.succeed(
        "velocities", estimate(MEDIUM, flat, method), names.stream().map(folder::resolve).toList());
    for (double depth : depths) {
      // The reflectors are bowls, for which t² = t0² + x²/V² holds with this V near zero offset.
      double bottom = MEDIUM.velocity() + MEDIUM.gradient() * depth;
      double time = 2 / MEDIUM.gradient() * Math.log(bottom / MEDIUM.velocity());
      var times = new Plane(CENTRE, depth, 0, 0, 1).traveltimesIn(MEDIUM);
      double near = times.applyAsDouble(new Position(CENTRE, new Vector2(50, 0)));
      double truth = 100 / Math.sqrt(near * near - time * time);
      for (String name : names) {
        assertThat(middleOf(name).at(time)).as(name).isCloseTo(truth, withinPercentage(2));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {PAPER, DEFAULT})
  void tellsTheMediumsVelocityFromTheStackingVelocityOfADip(String method) throws IOException {
    Path parameters =
        estimate(new Medium(2400, 0), List.of(new Plane(CENTRE, 900, 30, 90, 1)), method);
    Path dipFree = folder.resolve("v0.txt");
    Oct stacking = Oct.succeed("velocities", parameters, folder.resolve("v.js"));
    Oct.succeed("velocities", parameters, dipFree, "--kind", "dip-free");

    double cosine = Math.cos(Math.toRadians(30));
    double time = 2 * 900 * cosine / 2400;
    assertThat(middleOf("v.js").at(time)).isCloseTo(2400 / cosine, withinPercentage(2));
    assertThat(middleOf("v0.txt").at(time)).isCloseTo(2400, withinPercentage(2));
    assertThat(stacking.out()).contains("stacking velocities");
    assertThat(Files.readString(dipFree)).contains("free of dip", "v0(m/s)");
    assertThat(Oct.run("velocities", parameters, dipFree).err()).contains("--overwrite");
  }

  @Test
  void refusesWhatAreNotParametersAndNamesThatSayNoFormat() {
    Path shots = Oct.ROOT.resolve("testdata/shots.sgy");
    Oct seismic = Oct.run("velocities", shots, folder.resolve("v.txt"));
    Oct unnamed = Oct.run("velocities", shots, folder.resolve("v.vel"));
    assertThat(List.of(seismic.exit(), unnamed.exit())).containsOnly(2);
    assertThat(seismic.err()).contains("not a parameter dataset");
    assertThat(unnamed.err()).contains(".txt", ".js");
    assertThat(folder).isEmptyDirectory();
  }
}
