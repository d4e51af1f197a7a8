package oct.cli;

import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.NMO_APLD;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edu.mines.jtk.util.ArrayMath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import oct.cli.ReportPage.Plot;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two vintages with an overburden at 200 ms and a reservoir at 600 ms. */
class TimeLapseTest {
  private static final TimeAxis TIME = new TimeAxis(201, 0.004, 0);
  private static final HeaderLayout LAYOUT =
      new HeaderLayout(
          List.of(TRC_TYPE, NMO_APLD, ILINE_NO, XLINE_NO, SOU_XD, SOU_YD, REC_XD, REC_YD));

  @TempDir Path folder;

  /** Crosslines 101 to 108 and inlines from 21, with offsets of 100, 200 and 300 m. */
  private Path vintage(String name, int inlines, Consumer<Trace> change) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < 24 * inlines; i++) {
      int crossline = i / 3 % 8;
      int inline = i / 24;
      Header header = new Header(LAYOUT);
      header.set(TRC_TYPE, 1);
      header.set(XLINE_NO, 101 + crossline);
      header.set(ILINE_NO, 21 + inline);
      header.set(SOU_XD, 1000 + 25 * crossline - 50 * (1 + i % 3));
      header.set(REC_XD, 1000 + 25 * crossline + 50 * (1 + i % 3));
      header.set(SOU_YD, 5000 + 25 * inline);
      header.set(REC_YD, 5000 + 25 * inline);
      traces.add(new Trace(header, new float[TIME.count()]));
      model(traces.get(i), 0);
    }
    traces.forEach(change);
    List<Axis> axes = List.of(Axis.counting("SEQNO", traces.size()), Axis.counting("FRAME", 1));
    Path file = folder.resolve(name);
    try (DatasetWriter writer =
        Datasets.create(
            file, Framework.of(TIME, axes, LAYOUT, LengthUnit.METRES), WriteOptions.DEFAULT)) {
      writer.write(new Frame(0, traces));
      writer.commit();
    }
    return file;
  }

  private static void model(Trace trace, double reservoirDelayMs) {
    for (int i = 0; i < TIME.count(); i++) {
      double time = TIME.timeAt(i);
      trace.samples()[i] = ricker(time - 0.2) + ricker(time - 0.6 - reservoirDelayMs / 1000);
    }
  }

  private static float ricker(double seconds) {
    double square = Math.pow(Math.PI * 25 * seconds, 2);
    return (float) ((1 - 2 * square) * Math.exp(-square));
  }

  private static void amplify(Trace trace, float gain) {
    ArrayMath.mul(gain, trace.samples(), trace.samples());
  }

  private static boolean isAt(Trace trace, int crossline, int inline) {
    return trace.header().get(XLINE_NO) == crossline && trace.header().get(ILINE_NO) == inline;
  }

  @Test
  void everyFigureKeepsToTheWindow() {
    Path a = vintage("a.js", 1, trace -> {});
    Path b = vintage("b.js", 1, trace -> model(trace, 1.5));
    assertThat(Oct.succeed("compare", a, b, "--times", "-50:400").out())
        .containsPattern("Identical +yes")
        .containsPattern("Window +0 to 400 ms")
        .containsPattern("NRMS +0.00%")
        .containsPattern("Predictability +100.00%, over lags up to 40 ms")
        .containsPattern("Time shift +\\+0.00 ms");
    assertThat(Oct.succeed("compare", a, b, "--times", "400:800").out())
        .containsPattern("Identical +no")
        .containsPattern("Time shift +\\+1\\.(49|50|51) ms, positive if B is later");
    assertThat(Oct.succeed("compare", b, a, "--times", "400:800").out())
        .containsPattern("Shift by trace +median -1\\.(49|50|51) ms");
    assertThat(Oct.run("compare", a, b, "--times", "0.4:0.8").err())
        .contains("fewer than two", "0 to 800 ms");
    assertThat(Oct.run("compare", a, b, "--times", "800:400").err()).contains("--times");
  }

  /** Six of the 21 traces that count have a gain of 3, so NRMS is 200 √24 / (√21 + √69). */
  @Test
  void onlyTracesThatAreLiveInBothCount() {
    Path b =
        vintage(
            "b.js",
            1,
            trace -> {
              trace.header().set(TRC_TYPE, isAt(trace, 101, 21) ? 2 : 1);
              amplify(trace, trace.header().get(XLINE_NO) > 106 ? 3 : 1);
            });
    assertThat(Oct.succeed("compare", vintage("a.js", 1, trace -> {}), b).out())
        .containsPattern("Live in both +21 traces")
        .doesNotContain("No coordinates")
        .containsPattern("NRMS +76.02%")
        .contains("median 0.00%, nine in ten at most 100.00%");
  }

  @Test
  void tracesWithoutCoordinatesAreNotPairedInSilence() {
    Path a =
        vintage(
            "a.js",
            1,
            trace ->
                Stream.of(SOU_XD, SOU_YD, REC_XD, REC_YD)
                    .forEach(word -> trace.header().set(word, 0)));
    assertThat(Oct.succeed("compare", a, a).out()).contains("paired by their order alone");
    Path page = folder.resolve("page.html");
    assertThat(Oct.run("compare", a, a, "--report", page).err()).contains("nothing to map");
    assertThat(page).doesNotExist();
  }

  @Test
  void localChangesShowInTheirBins() {
    Path a = vintage("a.js", 5, trace -> trace.header().set(NMO_APLD, 1));
    Path b =
        vintage(
            "b&lt;.js",
            5,
            trace -> {
              model(trace, isAt(trace, 107, 22) ? -2 : 0);
              amplify(trace, isAt(trace, 102, 24) ? 1.5f : 1);
              trace.header().set(TRC_TYPE, isAt(trace, 108, 25) ? 2 : 1);
              // A spike that lies too far from the event to be predicted from it.
              trace.samples()[190] += isAt(trace, 104, 21) ? 1.73f : 0;
            });
    Path file = folder.resolve("page.html");
    Oct.succeed("compare", a, b, "--times", "400:800", "--report", file);
    ReportPage page = ReportPage.read(file);
    assertThat(page.text("//header/p")).isEqualTo("b&lt;.js against a.js");
    Plot nrms = page.panel("By midpoint", 1).plot();
    assertThat(nrms.valueAt(102, 24)).isCloseTo(40, within(1.5));
    assertThat(nrms.valueAt(102, 22)).isCloseTo(0, within(1.5));
    assertThat(nrms.isEmptyAt(108, 25)).isTrue();
    Plot predictability = page.panel("By midpoint", 2).plot();
    assertThat(predictability.valueAt(102, 24)).isCloseTo(100, within(1.5));
    assertThat(predictability.valueAt(104, 21)).isLessThan(85);
    Plot shift = page.panel("By midpoint", 3).plot();
    assertThat(shift.valueAt(107, 22)).isCloseTo(-2, within(0.1));
    assertThat(shift.valueAt(102, 24)).isCloseTo(0, within(0.1));
  }

  @Test
  void aLineIsMappedByCmpAndOffset() {
    Path b =
        vintage(
            "b.js",
            1,
            trace -> {
              boolean far = trace.header().position().orElseThrow().offset() > 250;
              amplify(trace, far && isAt(trace, 103, 21) ? -1 : 1);
            });
    Path file = folder.resolve("page.html");
    Oct.succeed("compare", vintage("a.js", 1, trace -> {}), b, "--report", file);
    Plot nrms = ReportPage.read(file).panel("By offset along the line", 1).plot();
    assertThat(nrms.valueAt(103, 300)).isCloseTo(200, within(3.0));
    assertThat(nrms.valueAt(103, 100)).isCloseTo(0, within(3.0));
  }

  @Test
  void aPageReplacesNothingUnaskedAndNeverAnInput() throws IOException {
    Path a = vintage("a.sgy", 1, trace -> {});
    Path page = Files.writeString(folder.resolve("page.html"), "mine");
    assertThat(Oct.run("compare", a, a, "--report", page).err()).contains("--overwrite");
    Path moved = vintage("moved.sgy", 1, trace -> trace.header().set(REC_YD, 5010));
    assertThat(Oct.run("compare", a, moved, "--report", page, "--overwrite").err())
        .contains("10.00 apart");
    assertThat(page).hasContent("mine");
    Oct.succeed("compare", a, a, "--report", page, "--overwrite");
    assertThat(ReportPage.read(page).headline("predictability")).isEqualTo(100);
    Path input = Files.copy(a, folder.resolve("input.html"));
    assertThat(Oct.run("compare", a, input, "--report", input, "--overwrite").err())
        .contains("would change the dataset");
    assertThat(Oct.run("report", a, a, input, "--base", input, "--overwrite").err())
        .contains("would change the dataset");
  }

  @Test
  void theQcReportComparesItsResultWithABase() {
    Path base = vintage("base.js", 1, trace -> {});
    Path result = vintage("result.js", 1, trace -> model(trace, 1.5));
    Path page = folder.resolve("page.html");
    assertThat(Oct.run("report", result, result, page, "--base-times", "400:800").err())
        .contains("Name it with --base");
    Oct.succeed("report", result, result, page, "--base", base, "--base-times", "400:800");
    assertThat(ReportPage.read(page).headline("time shift")).isCloseTo(1.5, within(0.02));
  }
}
