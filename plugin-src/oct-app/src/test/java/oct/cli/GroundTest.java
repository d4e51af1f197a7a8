package oct.cli;

import static oct.cli.Hill.CENTRE;
import static oct.cli.Hill.GIVEN;
import static oct.cli.Hill.GRID;
import static oct.cli.Hill.PLAIN;
import static oct.cli.Hill.RECEIVER_STATIC;
import static oct.cli.Hill.SOURCE_DEPTH;
import static oct.cli.Hill.SOURCE_STATIC;
import static oct.cli.Hill.TIME;
import static oct.cli.Hill.correction;
import static oct.cli.Hill.energy;
import static oct.cli.Hill.height;
import static oct.cli.Hill.placeOf;
import static oct.cli.Hill.reflections;
import static oct.cli.Hill.refused;
import static oct.survey.StandardHeaders.REC_ELEV;
import static oct.survey.StandardHeaders.SOU_ELEV;
import static oct.survey.StandardHeaders.TFULL_S;
import static oct.survey.StandardHeaders.TLIVE_E;
import static oct.survey.StandardHeaders.TOT_STAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.Position;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Elevations, statics and mutes, from the input's stations to the output's. */
@Tag("slow")
class GroundTest {
  private static final Hill AT_SURFACE =
      PLAIN.over(at -> reflections(TIME, at, -statics(at) / 1000)).withStatics();

  @TempDir Path folder;

  private static double statics(Position at) {
    return correction(at.source()) + correction(at.receiver());
  }

  private Path in(Hill hill) {
    return hill.shots().write(folder.resolve("in.sgy"));
  }

  private Whole run(Hill hill, Object... options) {
    Oct.succeed(
        Stream.concat(
                Stream.of("regularize", in(hill), folder.resolve("out.js"), GIVEN),
                Stream.of(options))
            .toArray());
    return Whole.read(folder.resolve("out.js"));
  }

  @Test
  void newStationsAndBinsLieOnTheGround() {
    assertThat(run(PLAIN.withStatics(), GRID, "--statics=applied").traces())
        .hasSize(48)
        .allSatisfy(
            trace -> {
              Position at = placeOf(trace);
              Header header = trace.header();
              assertThat(header.get(SOU_ELEV)).isCloseTo(height(at.source()), within(0.5));
              assertThat(header.get(REC_ELEV)).isCloseTo(height(at.receiver()), within(0.5));
              assertThat(header.get(GroundWord.ELEVATION.ofBin().orElseThrow()))
                  .isCloseTo(height(at.midpoint()), within(0.5));
              assertThat(header.get(SOURCE_STATIC)).isCloseTo(correction(at.source()), within(1.0));
              assertThat(header.get(SOURCE_DEPTH)).isCloseTo(12, within(1e-4));
            });
  }

  @Test
  void aTemplateKeepsItsOwnValuesAndItsBlanksAreExactAtRecordedStations() {
    Whole blank =
        PLAIN
            .with(
                trace -> {
                  trace.header().set(SOU_ELEV, 0);
                  trace.header().set(REC_ELEV, 7);
                })
            .shots();
    Path template =
        new Whole(blank.framework(), blank.frames().subList(34, 36))
            .write(folder.resolve("like.sgy"));
    assertThat(run(PLAIN, "--like", template).traces())
        .isNotEmpty()
        .allSatisfy(
            trace -> {
              assertThat(trace.header().get(SOU_ELEV))
                  .isCloseTo(height(placeOf(trace).source()), within(1e-3));
              assertThat(trace.header().get(REC_ELEV)).isEqualTo(7);
            });
  }

  @Test
  void gunsTellNothingOfTheCablesDepth() {
    Hill marine =
        PLAIN.with(
            trace -> {
              trace.header().set(SOU_ELEV, -6);
              trace.header().set(REC_ELEV, -20);
            });
    Whole output = run(marine, GRID);
    assertThat(output.column(SOU_ELEV)).containsOnly(-6);
    assertThat(output.column(REC_ELEV)).containsOnly(-20);
  }

  @Test
  void pendingStaticsLeaveTheOutputAtTheSurfaceWithItsOwn() {
    assertThat(
            Hill.score(
                run(AT_SURFACE, GRID, "--statics=pending").traces(),
                trace ->
                    reflections(
                        TIME,
                        placeOf(trace),
                        -(trace.header().get(SOURCE_STATIC) + trace.header().get(RECEIVER_STATIC))
                            / 1000)))
        .isGreaterThan(28);
    Oct.succeed("statics", folder.resolve("out.js"), folder.resolve("datum.sgy"));
    assertThat(PLAIN.score(Whole.read(folder.resolve("datum.sgy")).traces())).isGreaterThan(28);
  }

  @Test
  void staticsThatTheUserHasNotAccountedForDrawAWarning() {
    Path in = in(AT_SURFACE);
    assertThat(Oct.succeed("estimate", in, folder.resolve("a.js"), GIVEN, GRID).err())
        .contains("--statics pending");
    assertThat(
            Oct.succeed("estimate", in, folder.resolve("b.js"), GIVEN, GRID, "--statics=applied")
                .err())
        .doesNotContain("statics");
  }

  @Test
  void staticsThatAreNotThereAreRefused() {
    Path in = in(PLAIN);
    refused("no statics", "regularize", in, folder.resolve("out.js"), "--statics=pending");
    refused("no statics", "statics", in, folder.resolve("out.js"));
  }

  /** The statics' mean is -10 ms at each end, and the hill is small beside the radius. */
  @Test
  void aFloatingDatumLeavesTheSmoothPartAndRemovingUndoesIt() {
    Path in = in(AT_SURFACE.withNoise(0));
    Oct.succeed("statics", in, folder.resolve("floating.js"), "--datum=floating");
    Whole floating = Whole.read(folder.resolve("floating.js"));
    assertThat(
            Hill.score(
                floating.traces(),
                trace ->
                    reflections(
                        TIME,
                        placeOf(trace),
                        (trace.header().get(TOT_STAT) - statics(placeOf(trace))) / 1000)))
        .isGreaterThan(45);
    assertThat(floating.traces())
        .allSatisfy(
            trace ->
                assertThat(trace.header().get(TOT_STAT))
                    .isCloseTo(statics(placeOf(trace)) + 20, within(2.0)));
    Oct.succeed(
        "statics",
        folder.resolve("floating.js"),
        folder.resolve("back.js"),
        "--datum=floating",
        "--action=remove");
    assertThat(AT_SURFACE.score(Whole.read(folder.resolve("back.js")).traces())).isGreaterThan(45);
  }

  @Test
  void staticsWithFractionsSurviveSegy() {
    Whole read = Whole.read(in(PLAIN.with(trace -> trace.header().set(SOURCE_STATIC, -3.25))));
    assertThat(read.column(SOURCE_STATIC)).containsOnly(-3.25);
  }

  @Test
  void theOutputIsMutedAsTheInputIs() {
    ToDoubleFunction<Position> mute =
        at -> 120 + 0.35 * at.offset() + 0.05 * (at.midpoint().x() - CENTRE.x());
    Hill muted =
        PLAIN.with(
            trace -> {
              Arrays.fill(
                  trace.samples(), 0, (int) Math.ceil(mute.applyAsDouble(placeOf(trace)) / 4), 0);
              Arrays.fill(trace.samples(), 120, TIME.count(), 0);
            });
    assertThat(run(muted, GRID).traces())
        .allSatisfy(
            trace -> {
              double top = mute.applyAsDouble(placeOf(trace));
              assertThat(trace.header().get(TFULL_S)).isCloseTo(top, within(10.0));
              assertThat(trace.header().get(TLIVE_E)).isEqualTo(476);
              assertThat(Arrays.copyOf(trace.samples(), (int) (top - 10) / 4)).containsOnly(0);
              assertThat(energy(trace.samples())).isGreaterThan(2);
            });
  }
}
