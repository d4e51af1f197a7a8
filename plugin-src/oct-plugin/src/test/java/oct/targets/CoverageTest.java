package oct.targets;

import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Frame;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The grids that surveys get when the user gives none, or only a part of one. */
class CoverageTest {
  static final Vector2 CORNER = new Vector2(612_340, 9_410_870);

  @ParameterizedTest
  @ValueSource(doubles = {0, 17, 45, 90, 133.3, 170})
  void aSplitSpreadLineGetsOneInlineOfItsCmpsAndSignedOffsets(double azimuth) {
    List<Position> line = shoot(azimuth, lattice(21, 100, 1, 0), lattice(81, 25, 1, 0));
    Grid grid = grid(line, Map.of(), Optional.empty());

    assertThat(grid.bins().inlines()).isEqualTo(1);
    assertThat(grid.bins().crosslines()).isEqualTo(161);
    assertThat(grid.fan().offsets()).isEqualTo(new Offsets(-2000, 50, 81));
    assertThat(Vector2.towards(grid.fan().azimuths().get(0)).distanceTo(Vector2.towards(azimuth)))
        .isLessThan(1e-4);
    assertOnBinCentres(line, grid.bins());
  }

  @Test
  void aStreamerTowedEastwardsGetsPositiveOffsetsWestwards() {
    List<Position> line = new ArrayList<>();
    for (Vector2 shot : lattice(40, 50, 1, 0)) {
      for (Vector2 channel : lattice(41, 25, 1, 0)) {
        line.add(Position.between(shot, shot.minus(channel).minus(new Vector2(200, 0))));
      }
    }
    Grid grid = grid(line, Map.of(), Optional.empty());

    assertThat(grid.fan().azimuths()).containsExactly(270.0);
    assertThat(grid.fan().offsets()).isEqualTo(new Offsets(200, 50, 21));
  }

  @ParameterizedTest
  @CsvSource({"8, 1, 90, 0", "8, 1, 37, 6", "2, 1, 0, 0", "1, 4, 90, 0"})
  void streamersOrSailLinesAbreastAreASwathHoweverLong(
      int streamers, int sailLines, double azimuth, double feather) {
    BinGrid bins =
        grid(towed(streamers, sailLines, azimuth, feather), Map.of(), Optional.empty()).bins();

    assertThat(Math.min(bins.inlines(), bins.crosslines()))
        .isGreaterThanOrEqualTo(streamers * sailLines);
  }

  @Test
  void oneFeatheredStreamerIsALine() {
    assertThat(grid(towed(1, 1, 70, 10), Map.of(), Optional.empty()).bins().inlines()).isEqualTo(1);
  }

  @Test
  void aLineWithSkiddedShotsIsALine() {
    Random random = new Random(3);
    List<Vector2> shots =
        lattice(120, 50, 1, 0).stream()
            .map(at -> at.plus(new Vector2(0, random.nextDouble(-60, 60))))
            .toList();

    assertThat(
            grid(shoot(90, shots, lattice(241, 25, 1, 0)), Map.of(), Optional.empty())
                .bins()
                .inlines())
        .isEqualTo(1);
  }

  /** 15 km of shots. Streamers and sail lines are 50 m apart, and the current comes and goes. */
  private static List<Position> towed(
      int streamers, int sailLines, double azimuth, double feather) {
    List<Position> survey = new ArrayList<>();
    for (Vector2 shot : lattice(150, 100, sailLines, 50)) {
      double drift = Math.tan(Math.toRadians(feather * Math.sin(shot.x() / 1500)));
      List<Vector2> spread =
          lattice(40, 25, streamers, 50).stream()
              .map(at -> shot.plus(new Vector2(-100 - at.x(), at.y() + drift * at.x())))
              .toList();
      survey.addAll(shoot(azimuth, List.of(shot), spread));
    }
    return survey;
  }

  @ParameterizedTest
  @ValueSource(doubles = {90, 60, 118.5})
  void anOrthogonalSurveyGetsItsNaturalBins(double azimuth) {
    List<Position> survey = orthogonal(azimuth);
    BinGrid bins = grid(survey, Map.of(), Optional.empty()).bins();

    assertThat(bins.alongInline().distanceTo(Vector2.towards(azimuth).times(20))).isLessThan(1e-3);
    assertThat(bins.acrossInline().distanceTo(Vector2.towards(azimuth - 90).times(25)))
        .isLessThan(1e-3);
    assertThat(List.of(bins.crosslines(), bins.inlines())).containsExactly(61, 33);
    assertOnBinCentres(survey, bins);
  }

  @Test
  void aWildPointChangesNothing() {
    List<Position> survey = orthogonal(60);
    Grid clean = grid(survey, Map.of(), Optional.empty());
    survey.add(Position.between(Vector2.ZERO, CORNER));

    assertThat(grid(survey, Map.of(), Optional.empty()).asOptions()).isEqualTo(clean.asOptions());
  }

  @Test
  void theDatasetsOwnGridGivesItsLineNumbersOnlyIfItCoversTheTraces() {
    Vector2 along = Vector2.towards(60).times(20);
    Vector2 across = Vector2.towards(-30).times(25);
    Vector2 origin = CORNER.minus(along.times(10)).minus(across.times(5));
    BinGrid own = new BinGrid(origin, along, across, 500, 400, 2001, 1001);
    BinGrid unrelated = new BinGrid(Vector2.ZERO, along, across, 500, 400, 2001, 1001);

    BinGrid bins = grid(orthogonal(60), Map.of("bins", "4,3"), Optional.of(own)).bins();

    assertThat(bins.origin().distanceTo(CORNER)).isLessThan(1e-6);
    assertThat(bins).isEqualTo(new BinGrid(bins.origin(), along, across, 4, 3, 2011, 1006));
    assertThat(grid(orthogonal(60), Map.of(), Optional.of(unrelated)))
        .isEqualTo(grid(orthogonal(60), Map.of(), Optional.empty()));
  }

  @Test
  void aGivenBinSizeStillCoversTheSurvey() {
    BinGrid bins = grid(orthogonal(90), Map.of("bin", "100,50"), Optional.empty()).bins();

    assertThat(List.of(bins.crosslines(), bins.inlines())).containsExactly(13, 17);
  }

  @Test
  void aSingleTraceGetsASingleBin() {
    Grid grid = grid(List.of(new Position(CORNER, new Vector2(50, 0))), Map.of(), Optional.empty());

    assertThat(grid.bins().origin()).isEqualTo(CORNER);
    assertThat(grid.bins().crosslines() * grid.bins().inlines()).isEqualTo(1);
    assertThat(grid.fan().offsets().first()).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 70, 135})
  void aLineAlongAnArcGetsOneInlineOfBinsThroughItsMidpoints(double turn) {
    List<Position> line = new ArrayList<>();
    for (int shot = 0; shot <= 160; shot += 4) {
      for (int station = Math.max(0, shot - 16); station <= Math.min(160, shot + 16); station++) {
        line.add(Position.between(onArc(turn, 25 * shot), onArc(turn, 25 * station)));
      }
    }

    Grid grid = grid(line, Map.of(), Optional.empty());

    assertThat(grid.bins().inlines()).isEqualTo(1);
    assertThat(grid.bins().crosslines()).isCloseTo(4000 * 2 / 25 + 1, within(2));
    assertThat(grid.fan().offsets()).isEqualTo(new Offsets(-400, 50, 17));
    // The midpoint of a 400 m chord lies 10 m inside the arc, and a bin is 12.5 m long.
    for (int bin = 0; bin < grid.bins().crosslines(); bin++) {
      Vector2 radius = grid.centre(bin, 0).minus(CORNER);
      assertThat(radius.length()).isBetween(1990 - 12.5 / 2, 2000 + 12.5 / 2);
      assertThat(grid.direction(bin, 0).dot(radius) / radius.length()).isCloseTo(0, within(0.1));
    }
    Grid stored = Grid.storedIn(Notes.in(grid.notes().properties()));
    assertThat(stored.centre(100, 0)).isEqualTo(grid.centre(100, 0));
  }

  private static Vector2 onArc(double turn, double distance) {
    return CORNER.plus(Vector2.towards(turn + Math.toDegrees(distance / 2000)).times(2000));
  }

  @ParameterizedTest
  @ValueSource(doubles = {25, -25})
  void binToWorldAndBackAgreeOnARotatedGridOfEitherHand(double acrossInline) {
    Vector2 along = Vector2.towards(30);
    BinGrid bins =
        new BinGrid(
            CORNER, along.times(20), along.left().times(acrossInline), 300, 200, 2001, 1001);

    Vector2 centre = bins.centre(10, 4);
    assertThat(centre.x())
        .isCloseTo(612_340 + 100 - 4 * acrossInline * Math.sqrt(0.75), within(1e-8));
    assertThat(centre.y())
        .isCloseTo(9_410_870 + 200 * Math.sqrt(0.75) + 2 * acrossInline, within(1e-8));
    for (Vector2 bin : lattice(300, 1, 200, 1)) {
      assertThat(bins.indicesOf(bins.centre(bin.x(), bin.y())).distanceTo(bin)).isLessThan(1e-9);
    }
  }

  @Test
  void lineNumbersGiveTheirGridFromScatteredMidpointsAndNoneIfTheyAreNotLines() {
    BinGrid own =
        new BinGrid(
            CORNER,
            Vector2.towards(60).times(20),
            Vector2.towards(150).times(25),
            60,
            40,
            2001,
            1001);
    LineNumbers lines = new LineNumbers();
    LineNumbers shuffled = new LineNumbers();
    LineNumbers streamer = new LineNumbers();
    Random random = new Random(1);
    for (Vector2 bin : lattice(60, 1, 40, 1)) {
      Vector2 midpoint =
          own.centre(
              bin.x() + random.nextDouble(-0.5, 0.5), bin.y() + random.nextDouble(-0.5, 0.5));
      lines.add(numbered(midpoint, 2001 + bin.x(), 1001 + bin.y()));
      streamer.add(
          numbered(own.centre(2 * bin.y() - bin.x(), 0.1 * bin.x()), 1 + bin.x(), 1 + bin.y()));
      shuffled.add(numbered(midpoint, 2001 + random.nextInt(60), 1001 + bin.y()));
    }

    BinGrid found = lines.grid().orElseThrow();

    assertThat(List.of(found.firstInline(), found.firstCrossline())).containsExactly(1001, 2001);
    assertThat(found.origin().distanceTo(CORNER)).isLessThan(1);
    assertThat(found.centre(59, 39).distanceTo(own.centre(59, 39))).isLessThan(1);
    assertThat(shuffled.grid()).isEmpty();
    assertThat(streamer.grid()).isEmpty();
  }

  private static List<Frame> numbered(Vector2 midpoint, double crossline, double inline) {
    Header header = new Header(OutputHeaders.STANDARD);
    OutputHeaders.moveTo(new Position(midpoint, new Vector2(100, 0)), header);
    header.set(TRC_TYPE, LIVE);
    header.set(XLINE_NO, crossline);
    header.set(ILINE_NO, inline);
    return List.of(new Frame(0, List.of(new Trace(header, new float[1]))));
  }

  private static void assertOnBinCentres(List<Position> survey, BinGrid bins) {
    assertThat(survey)
        .allMatch(
            position -> {
              Vector2 at = bins.indicesOf(position.midpoint());
              Vector2 bin = new Vector2(Math.rint(at.x()), Math.rint(at.y()));
              return at.distanceTo(bin) < 0.01 && bin.x() >= 0 && bin.x() < bins.crosslines();
            });
  }

  static Grid grid(List<Position> survey, Map<String, String> given, Optional<BinGrid> own) {
    Core core = new Core(visitor -> survey.forEach(position -> visitor.accept(position, 0)));
    return new GridRequest(new Parameters(given))
        .completedFrom(new Coverage(core), own.map(Binning::of));
  }

  /** Over 1200 by 800 m: shots every 50 m across the lines of receivers, which are 40 m apart. */
  private static List<Position> orthogonal(double azimuth) {
    return shoot(azimuth, lattice(4, 400, 17, 50), lattice(31, 40, 5, 200));
  }

  static List<Position> shoot(double azimuth, List<Vector2> shots, List<Vector2> spread) {
    Vector2 along = Vector2.towards(azimuth);
    BinGrid map = new BinGrid(CORNER, along, along.left(), 1, 1, 1, 1);
    List<Position> survey = new ArrayList<>();
    for (Vector2 shot : shots) {
      for (Vector2 station : spread) {
        survey.add(
            Position.between(map.centre(shot.x(), shot.y()), map.centre(station.x(), station.y())));
      }
    }
    return survey;
  }

  static List<Vector2> lattice(int nx, double dx, int ny, double dy) {
    List<Vector2> points = new ArrayList<>();
    for (int y = 0; y < ny; y++) {
      for (int x = 0; x < nx; x++) {
        points.add(new Vector2(x * dx, y * dy));
      }
    }
    return points;
  }
}
