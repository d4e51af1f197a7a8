package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What other programs need of our files, and what we make of theirs. */
@Tag("slow")
class OtherProgramsTest {
  @TempDir Path folder;

  /** pieseis and TeaSeis.jl take each child for one typed value, and know only two parsets. */
  @Test
  void everyCustomPropertyIsOneTypedValue() throws Exception {
    Path out = folder.resolve("out.js");
    SmallJob.paper(folder).into(out).succeed("--bins=2,2");
    var file =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(out.resolve("FileProperties.xml").toFile());
    NodeList children =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                    "//parset[@name='CustomProperties']/*[not(@name='Geometry' or @name='FieldInstruments')]",
                    file,
                    XPathConstants.NODESET);

    assertThat(children.getLength()).isGreaterThan(10);
    for (int i = 0; i < children.getLength(); i++) {
      Element child = (Element) children.item(i);
      assertThat(child.getTagName()).isEqualTo("par");
      assertThat(child.getAttribute("type"))
          .isIn("string", "int", "long", "float", "double", "boolean");
      assertThat(child.getTextContent().strip()).isNotEmpty().doesNotContainAnyWhitespaces();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "in.sgy, big, auto, little",
    "in.sgy, big, big, big",
    "in.su, big, auto, big",
    "in.su, little, auto, little",
    "in.su, big, little, little"
  })
  void suOutputFollowsSuInputUnlessToldOtherwise(
      String name, String given, String asked, String written) throws IOException {
    FieldFile survey = new FieldFile(FieldFile.CENTRE, 100, order(given));
    Path input =
        FieldFile.write(
            folder.resolve(name), name.endsWith("su") ? survey.suBytes() : survey.bytes());
    Path copy = folder.resolve("copy.su");
    SmallJob job = SmallJob.paper(folder).from(input);

    Oct.succeed("convert", input, copy, "--su-byte-order=" + asked);
    job.succeed("--bins=2,2", "--su-byte-order=" + asked);

    assertThat(interval(copy, order(written))).isEqualTo(4000);
    assertThat(interval(job.out(), order(written))).isEqualTo(4000);
  }

  @Test
  void aSiteDefaultSetsTheByteOrderOfSuAndLeavesSegyAlone() throws Exception {
    Path site = Files.writeString(folder.resolve("site.txt"), "su-byte-order = big\n");
    for (String name : List.of("a.su", "a.sgy")) {
      Jvm run =
          Jvm.run(
              Jvm.CLASS_PATH,
              Map.of("OCT_SITE_DEFAULTS", site.toString()),
              Main.class,
              List.of("convert", SmallJob.SHOTS.toString(), folder.resolve(name).toString()));
      assertThat(run.exit()).as(run.output()).isZero();
    }

    assertThat(interval(folder.resolve("a.su"), ByteOrder.BIG_ENDIAN)).isEqualTo(4000);
    assertThat(
            Oct.run("convert", SmallJob.SHOTS, folder.resolve("b.sgy"), "--su-byte-order=little")
                .err())
        .contains("only SU has a choice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.sgy", "a.su", "a.js"})
  void anIntervalThatOverrulesTheFilesDrawsAWarning(String name) {
    Path file = folder.resolve(name);
    Oct.succeed("convert", SmallJob.SHOTS, file);

    assertThat(Oct.succeed("convert", file, folder.resolve("b.js"), "--sample-interval=2").err())
        .contains("states a sample interval of 4 ms", "without resampling");
    assertThat(Oct.succeed("convert", file, folder.resolve("c.js"), "--sample-interval=4").err())
        .doesNotContain("sample interval");
  }

  private static ByteOrder order(String word) {
    return word.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** The microseconds in bytes 117 and 118 of the first trace. */
  private static int interval(Path su, ByteOrder order) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(su)).order(order).getShort(116);
  }
}
