package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oct.dataset.Datasets;
import oct.dataset.format.Components;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several components in one input, through the commands. */
class ComponentsTest {
  private static final float[] GAINS = {1, -0.8f, 0.3f};

  @TempDir Path folder;

  /** All of the first component, then all of the second, and so on. */
  private Path components(int... ids) {
    FieldFile file = new FieldFile().shorts(29, ids[0]);
    for (int i = FieldFile.TRACES; i < ids.length * FieldFile.TRACES; i++) {
      int component = i / FieldFile.TRACES;
      file.copy(
          i % FieldFile.TRACES,
          trace -> FieldFile.scale(trace.putShort(28, (short) ids[component]), GAINS[component]));
    }
    return saved("nodes.sgy", file);
  }

  private Path saved(String name, FieldFile file) {
    return FieldFile.write(folder.resolve(name), file.bytes());
  }

  private Oct stack(Path input, String select) throws IOException {
    Path flow =
        Files.writeString(
            folder.resolve("stack.xml"),
            """
            <flow version="1">
              <module id="input">
                <parameter name="file">%s</parameter>
                <parameter name="select">%s</parameter>
              </module>
              <module id="cmp-stack"/>
              <module id="output"><parameter name="file">%s</parameter></module>
            </flow>"""
                .formatted(input, select, folder.resolve("stack.sgy")));
    return Oct.run("run", flow);
  }

  private void assertRefused(Path input, String... words) throws IOException {
    for (Oct run :
        List.of(
            Oct.run("regularize", input, folder.resolve("out.js"), "--engine=java"),
            stack(input, ""))) {
      assertThat(run.exit()).as(run.err()).isEqualTo(2);
      assertThat(run.err()).contains(words);
    }
  }

  private void assertChooses(Path input, String select, int component) {
    Path chosen = folder.resolve("chosen.sgy");
    Path alone =
        saved(
            "alone.sgy",
            new FieldFile().each((trace, i) -> FieldFile.scale(trace, GAINS[component])));
    assertThat(Oct.succeed("convert", input, chosen, "--overwrite", "--select=" + select).err())
        .doesNotContain("several components");
    assertThat(Whole.read(chosen).samples()).isDeepEqualTo(Whole.read(alone).samples());
  }

  @Test
  void namedComponentsAreRefusedUntilOneIsChosenAlsoInJavaSeis() throws IOException {
    Path copy = folder.resolve("nodes.js");
    Path nodes = components(11, 12, 14);
    assertThat(Oct.succeed("convert", nodes, copy).err()).contains("several components");

    for (Path input : List.of(nodes, copy)) {
      assertRefused(input, "several components", "--select component=11");
      assertChooses(input, "component=14", 2);
    }
    assertThat(stack(nodes, "component=12").exit()).isZero();
  }

  @Test
  void seisSpacesOwnWordNamesThemToo() throws IOException {
    Path named = folder.resolve("named.js");
    try (DatasetReader reader = Datasets.open(components(1, 1))) {
      Framework own = reader.framework();
      HeaderLayout layout = own.headers().with(List.of(Components.GEO_COMP));
      try (DatasetWriter writer =
          Datasets.create(
              named,
              Framework.of(own.time(), own.axes(), layout, own.unit()),
              WriteOptions.DEFAULT)) {
        for (long frame = 0; frame < own.frameCount(); frame++) {
          List<Trace> traces = new ArrayList<>();
          for (Trace trace : reader.read(frame).traces()) {
            Header header = trace.header().extendedTo(layout);
            header.set(
                Components.GEO_COMP,
                header.get(StandardHeaders.TRACENO) <= FieldFile.TRACES ? 3 : 1);
            traces.add(new Trace(header, trace.samples()));
          }
          writer.write(new Frame(frame, traces));
        }
        writer.commit();
      }
    }

    assertRefused(named, "several components, [1, 3]");
    assertChooses(named, "component=1", 1);
  }

  @Test
  void unnamedComponentsGoByTheirOrder() throws IOException {
    Path nodes = components(1, 1, 1);

    assertRefused(nodes, "components", "order=1 to order=3");
    assertChooses(nodes, "order=2", 1);
    assertChooses(nodes, "component=3", 2);
    assertThat(Oct.run("info", nodes, "--select=component=12").err()).contains("count from 1");
    assertThat(stack(nodes, "order=1").exit()).isZero();
  }

  @Test
  void aDeadComponentKeepsItsPlaceAndAMissingOneGetsAWarning() {
    Path nodes = components(2, 1);
    assertChooses(nodes, "order=2", 1);

    Path uneven = saved("uneven.sgy", new FieldFile().copy(0, trace -> {}));
    assertThat(Oct.succeed("convert", uneven, folder.resolve("first.js"), "--select=order=1").err())
        .contains("1 of its 800 positions");
  }

  /** One record twice, with noise of about the signal's power. The copy is on that channel. */
  private Path noisyPairs(int channel) {

    FieldFile twice = new FieldFile().each((trace, i) -> trace.putInt(8, 1).putInt(12, 1));
    for (int i = 0; i < FieldFile.TRACES; i++) {
      twice.copy(i, trace -> trace.putInt(12, channel));
    }
    return saved("twice.sgy", twice.withNoise(0.2));
  }

  @Test
  void repeatedShotsAreAveragedWithoutAWordButNotTwoChannels() throws IOException {
    assertRefused(noisyPairs(2), "order=1 to order=2");
    Oct run = stack(noisyPairs(1), "");

    assertThat(run.exit()).isZero();
    assertThat(run.err()).doesNotContain("components");
  }

  @Test
  void unlikeTracesOfOtherRecordsGetAWarning() throws IOException {
    FieldFile twice = new FieldFile();
    for (int i = 0; i < FieldFile.TRACES; i++) {
      twice.copy(i, trace -> FieldFile.scale(trace.putInt(8, 2), -1));
    }
    Oct run = stack(saved("twice.sgy", twice), "");

    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("taken for repeats", "order=1 to order=2");
  }
}
