package oct.cli;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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

/** The commands convert, info and compare. */
class DatasetCommandsTest {
  @TempDir Path folder;

  /** Five gathers of four traces, each of them 3, -4, in a line along x. */
  private Path line(String name, Consumer<List<Trace>> change) {
    HeaderLayout layout = new HeaderLayout(List.of(TRC_TYPE, CDP, SOU_XD, SOU_YD, REC_XD, REC_YD));
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      int cdp = i / 4;
      Header header = new Header(layout);
      header.set(TRC_TYPE, 1);
      header.set(CDP, cdp + 1);
      header.set(SOU_XD, 1000.125 + 10 * cdp - 50 * (i % 4));
      header.set(REC_XD, 1000.125 + 10 * cdp + 50 * (i % 4));
      traces.add(new Trace(header, new float[] {3, -4}));
    }
    change.accept(traces);
    Framework framework =
        new Framework(
            new TimeAxis(2, 0.004, -0.008),
            List.of(Axis.counting("SEQNO", 20), Axis.counting("FRAME", 1)),
            layout,
            LengthUnit.FEET,
            Optional.empty(),
            Map.of("oct.window", "40"),
            Map.of());
    Path file = folder.resolve(name);
    try (DatasetWriter writer = Datasets.create(file, framework, WriteOptions.DEFAULT)) {
      writer.write(new Frame(0, traces));
      writer.commit();
    }
    return file;
  }

  private Path flawedLine() {
    return line(
        "flawed.js",
        traces -> {
          traces.get(0).header().set(TRC_TYPE, 2);
          traces.get(1).samples()[0] = Float.NaN;
          Arrays.fill(traces.get(2).samples(), 0);
          traces.get(9).header().set(SOU_YD, 9e6);
        });
  }

  @Test
  void aConvertedCopyIsIdenticalHoweverItIsFramed() {
    Path original = flawedLine();
    Path copy = folder.resolve("copy.sgy");
    assertThat(Oct.succeed("convert", original, copy).out()).contains("20 traces");
    assertThat(Oct.succeed("compare", original, copy).out()).containsPattern("Identical +yes");
    assertThat(Oct.run("convert", copy, copy, "--overwrite").exit()).isEqualTo(2);
  }

  @Test
  void compareGivesTheEnergyRatioAndTheLargestDifference() {
    Path a = line("a.js", traces -> {});
    Path b = line("b.sgy", traces -> traces.forEach(trace -> trace.samples()[1] = -4.5f));
    assertThat(Oct.succeed("compare", a, b).out())
        .contains("20.00 dB")
        .containsPattern("Largest difference +0.5")
        .containsPattern("Identical +no");
    Path dead = line("dead.js", traces -> traces.get(3).header().set(TRC_TYPE, 2));
    assertThat(Oct.succeed("compare", a, dead).out()).contains("13.01 dB", "Dead in one only");
  }

  @Test
  void compareRefusesOtherPlacesAndOtherCounts() {
    Path a = line("a.js", traces -> {});
    Oct moved = Oct.run("compare", a, line("b.js", t -> t.get(6).header().set(REC_YD, 0.5)));
    assertThat(moved.exit()).isEqualTo(2);
    assertThat(moved.err()).contains("trace 7", "0.50 apart");
    assertThat(Oct.run("compare", a, line("c.js", t -> t.remove(19))).err())
        .contains("the second ends after 19 traces");
  }

  @Test
  void infoShowsWhatIsThereAndWhatIsWrong() {
    assertThat(Oct.succeed("info", flawedLine()).out())
        .contains(
            "JavaSeis, FLOAT",
            "2 samples, 4 ms apart, -8 to -4 ms",
            "feet",
            "oct.window = 40",
            "20: 17 live, 1 dead, 1 all zero, 1 not finite",
            "1 to 4, mean 3.4, over 5 CDP numbers",
            "trace 10 has a source or receiver at 970.13, 9000000.00");
  }

  @Test
  void aSitesDefaultIsAnnouncedAndYieldsToAnOption() throws IOException {
    Path file = line("a.su", traces -> {});
    String site =
        "--site-defaults=" + Files.writeString(folder.resolve("site"), "length-unit feet");

    Oct run = Oct.succeed("info", file, site);
    assertThat(run.out()).containsPattern("Length unit +feet");
    assertThat(run.err()).contains("length-unit = feet");
    assertThat(Oct.succeed("info", file, site, "--length-unit=metres").out())
        .containsPattern("Length unit +metres");
  }

  @Test
  void infoSpeaksJson() {
    Path file = line("a.su", traces -> {});
    JsonObject json =
        JsonParser.parseString(Oct.succeed("info", "--json", file).out()).getAsJsonObject();
    assertThat(json.get("live").getAsInt()).isEqualTo(20);
    assertThat(json.get("interval_ms").getAsDouble()).isEqualTo(4);
    assertThat(json.get("rms").getAsDouble()).isEqualTo(Math.sqrt(12.5));
    assertThat(json.getAsJsonObject("ranges").get("offset")).hasToString("[0.0,300.0]");
    assertThat(json.get("warnings").toString()).contains("--length-unit");
  }
}
