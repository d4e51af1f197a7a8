package oct.cli;

import static oct.cli.Hill.BINS;
import static oct.cli.Hill.CENTRE;
import static oct.cli.Hill.GIVEN;
import static oct.cli.Hill.GRID;
import static oct.cli.Hill.PLAIN;
import static oct.cli.Hill.TILES;
import static oct.cli.Hill.TIME;
import static oct.cli.Hill.energy;
import static oct.cli.Hill.placeOf;
import static oct.cli.Hill.refused;
import static oct.cli.Hill.ricker;
import static oct.cli.Hill.words;
import static oct.survey.StandardHeaders.OCT_REC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edu.mines.jtk.la.DMatrix;
import edu.mines.jtk.la.DMatrixQrd;
import edu.mines.jtk.util.ArrayMath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uneven, reversed and dead stations, and what an interpreter reads from the result. */
@Tag("slow")
class StationsTest {
  private static final Vector2 REVERSED = CENTRE.plus(new Vector2(20, 0));
  private static final Vector2 NOISE_ALONE = CENTRE.plus(new Vector2(-60, 120));
  private static final Vector2 SILENT = CENTRE.plus(new Vector2(120, -20));

  /** The azimuth of the steepest gradient, and of the fast velocity. */
  private static final double FRACTURES = 35;

  private static final List<String> ANISOTROPIC =
      Stream.concat(GIVEN.stream(), Stream.of("--operator=5")).toList();

  @TempDir Path folder;

  /**
   * Rüger's form: an intercept of 1, and a gradient of -0.5 that is 0.2 steeper along the
   * fractures.
   */
  private static float[] withAvo(Position at) {
    double along = Math.cos(Math.toRadians(at.halfOffset().azimuth() - FRACTURES));
    return ricker(
        TIME,
        Math.hypot(0.3, at.offset() / 2000),
        1 - (0.5 + 0.2 * along * along) * sineSquared(at));
  }

  private static double sineSquared(Position at) {
    return at.offset() * at.offset() / (at.offset() * at.offset() + 600 * 600);
  }

  private static double gainAt(Vector2 station) {
    return Math.exp(0.1 * new SplittableRandom(Hash.of(7, station)).nextGaussian());
  }

  private static void couple(Trace trace) {
    Position at = placeOf(trace);
    double gain =
        gainAt(at.source())
            * gainAt(at.receiver())
            * (at.receiver().equals(REVERSED) ? -1 : 1)
            * (at.source().equals(SILENT) ? 0 : 1);
    Random random = new Random(Hash.of(3, at));
    IntStream.range(0, TIME.count())
        .forEach(
            s ->
                trace.samples()[s] =
                    (float)
                        (at.receiver().equals(NOISE_ALONE) && gain != 0
                            ? 0.1 * random.nextGaussian()
                            : gain * trace.samples()[s]));
  }

  @Test
  void withoutTheStationsTermsTheAvoIsTrueAndTheFaultyOnesAreNamed() throws IOException {
    Path in =
        PLAIN
            .over(StationsTest::withAvo)
            .with(StationsTest::couple)
            .shots(11, 400)
            .write(folder.resolve("in.sgy"));
    Oct job =
        Oct.succeed(
            "regularize",
            in,
            folder.resolve("out.js"),
            GIVEN,
            BINS,
            "--offset-aperture=240",
            "--offsets=60:360:50",
            "--azimuths=0,30,60,90,120,150",
            "--station-terms=remove",
            "--stations",
            folder.resolve("stations.csv"));
    assertThat(job.out())
        .containsPattern("Reversed stations +1, mended: receiver at 5020,8000\n")
        .containsPattern("Dead stations +2, mended: receiver at 4940,8120; source at 5120,7980\n");

    List<Trace> traces = Whole.read(folder.resolve("out.js")).traces();
    double[][] amplitudes =
        traces.stream()
            .map(
                trace -> {
                  float[] wavelet =
                      ricker(TIME, Math.hypot(0.3, placeOf(trace).offset() / 2000), 1);
                  return new double[] {
                    ArrayMath.sum(ArrayMath.mul(wavelet, trace.samples())) / energy(wavelet)
                  };
                })
            .toArray(double[][]::new);
    double[][] design =
        traces.stream()
            .map(Hill::placeOf)
            .map(
                at -> {
                  Vector2 twice =
                      Vector2.towards(2 * at.halfOffset().azimuth()).times(sineSquared(at));
                  return new double[] {1, sineSquared(at), twice.x(), twice.y()};
                })
            .toArray(double[][]::new);
    double[] terms =
        new DMatrixQrd(new DMatrix(design)).solve(new DMatrix(amplitudes)).getPackedColumns();
    assertThat(terms[0]).isCloseTo(1, withinPercentage(5));
    assertThat(terms[1]).isCloseTo(-0.6, withinPercentage(10));
    assertThat(new Vector2(-terms[2], -terms[3]).azimuth() / 2).isCloseTo(FRACTURES, within(5.0));

    List<String[]> rows =
        Files.readAllLines(folder.resolve("stations.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertThat(rows)
        .hasSize(440)
        .filteredOn(row -> !row[6].equals("sound"))
        .extracting(row -> row[6])
        .containsExactlyInAnyOrder("reversed", "dead", "dead");
    double[] misses =
        rows.stream()
            .filter(row -> row[6].equals("sound"))
            .mapToDouble(
                row ->
                    Math.abs(
                        Math.log(
                            Double.parseDouble(row[4])
                                / gainAt(
                                    new Vector2(
                                        Double.parseDouble(row[1]), Double.parseDouble(row[2]))))))
            .sorted()
            .toArray();
    assertThat(misses[misses.length / 2]).isLessThan(0.02);
  }

  @Test
  void theTracesOfAReversedStationAreMendedAndNotKept() {
    Path in =
        PLAIN
            .with(
                trace ->
                    ArrayMath.mul(
                        placeOf(trace).receiver().equals(REVERSED) ? -1 : 1,
                        trace.samples(),
                        trace.samples()))
            .shots()
            .write(folder.resolve("in.sgy"));
    Oct.succeed(
        "regularize",
        in,
        folder.resolve("out.js"),
        GIVEN,
        "--surface=yes",
        "--like",
        in,
        "--keep-recorded");
    List<Trace> mended =
        Whole.read(folder.resolve("out.js")).traces().stream()
            .filter(trace -> trace.header().get(OCT_REC) == 0)
            .toList();
    assertThat(mended).allMatch(trace -> placeOf(trace).receiver().equals(REVERSED));
    assertThat(PLAIN.score(mended)).isGreaterThan(25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--station-terms=remove --surface=no|needs the surface",
        "--station-terms=remove --preset=paper|belongs to the default",
        "--station-terms=remove --keep-recorded|cannot be kept",
        "--stations=s.txt|ends in .csv",
        "--stations=s.csv --surface=no|Leave out --surface no"
      })
  void whatCannotBeDoneIsRefusedBeforeTheWork(String options, String cause) {
    refused(
        cause,
        "regularize",
        PLAIN.shots().write(folder.resolve("in.sgy")),
        folder.resolve("out.js"),
        GRID,
        words(options.replace("=s.", "=" + folder + "/s.")));
  }

  /** The image source gives the plane's times, and an ellipse those of the flat reflector. */
  @Test
  void theAttributesAreThoseOfADippingPlaneAndOfFracturedRock() {
    Vector2 down = Vector2.towards(200).times(Math.sin(Math.toRadians(12)));
    Path in =
        PLAIN
            .over(
                at -> {
                  double source = 180 + down.dot(at.source().minus(CENTRE));
                  double receiver = 180 + down.dot(at.receiver().minus(CENTRE));
                  Vector2 offset = at.halfOffset().times(2).along(Vector2.towards(FRACTURES));
                  return ArrayMath.add(
                      ricker(
                          TIME,
                          Math.sqrt(at.offset() * at.offset() + 4 * source * receiver) / 2000,
                          1),
                      ricker(
                          TIME,
                          Math.sqrt(
                              0.16
                                  + Math.pow(offset.x() / 2200, 2)
                                  + Math.pow(offset.y() / 1980, 2)),
                          1));
                })
            .shots()
            .write(folder.resolve("in.sgy"));
    Oct.succeed("estimate", in, folder.resolve("p.js"), ANISOTROPIC, TILES);
    assertThat(attribute("dip", 0.18)).isCloseTo(12, within(1.0));
    assertThat(attribute("dip-azimuth", 0.18)).isCloseTo(200, within(3.0));
    assertThat(attribute("dip", 0.4)).isLessThan(1);
    assertThat(attribute("coherence", 0.4)).isBetween(0.8, 1.0);
    assertThat(attribute("anisotropy", 0.4)).isCloseTo(10, within(2.0));
    assertThat(attribute("fast-azimuth", 0.4)).isCloseTo(FRACTURES, within(5.0));
    assertThat(attribute("anisotropy", 0.18)).isLessThan(2);
    assertThat(attribute("velocity", 0.4)).isBetween(1980.0, 2200.0);
  }

  private double attribute(String kind, double seconds) {
    Oct.succeed(
        "attributes",
        folder.resolve("p.js"),
        folder.resolve("volume.js"),
        "--kind",
        kind,
        "--overwrite");
    float[][] volume = Whole.read(folder.resolve("volume.js")).samples();
    assertThat(volume.length).isEqualTo(16);
    return volume[5][(int) Math.round(TIME.indexOf(seconds))];
  }
}
