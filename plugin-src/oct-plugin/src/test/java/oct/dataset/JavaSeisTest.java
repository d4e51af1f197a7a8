package oct.dataset;

import static oct.dataset.Content.assertRefused;
import static oct.dataset.Content.options;
import static oct.dataset.Content.read;
import static oct.survey.StandardHeaders.END_ENS;
import static oct.survey.StandardHeaders.OFB_NO;
import static oct.survey.StandardHeaders.TLIVE_E;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.HeaderField;
import oct.survey.LengthUnit;
import oct.survey.Vector2;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaSeisTest {
  private final Content content = Content.example();
  @TempDir Path folder;
  private Path dataset;

  @BeforeEach
  void write() throws IOException {
    dataset = content.write(Files.createDirectories(folder.resolve("area/line")).resolve("a.js"));
  }

  private void edit(String file, String pattern, String replacement) throws IOException {
    String before = Files.readString(dataset.resolve(file));
    String after = before.replaceFirst(pattern, replacement);
    assertThat(after).isNotEqualTo(before);
    Files.writeString(dataset.resolve(file), after);
  }

  private void set(String file, String par, String value) throws IOException {
    edit(file, "(\"" + par + "\"[^>]*>)[^<]*", "$1 " + value + " ");
  }

  @Test
  void addsTheRequiredAndAxisHeadersInWholeWords() {
    HeaderField odd = HeaderField.of("ODD", HeaderField.Type.SHORT, "");
    Content back = read(Content.random(1, Content.TIME, odd).write(folder.resolve("b.js")));
    assertThat(back.framework().headers().bytes() % 4).isZero();
    assertThat(back.column(END_ENS)).startsWith(0, 0, 0, 0, 1);
    assertThat(back.column(OFB_NO)).startsWith(1, 2, 3, 4, 5);
    assertThat(back.column(TLIVE_E)).containsOnly(358);
    for (Frame frame : back.frames()) {
      frame
          .traces()
          .forEach(
              t -> assertThat(t.header().get(XLINE_NO)).isEqualTo(2001.0 + frame.number() % 3));
    }
  }

  @Test
  void keepsACopyOfAttachments() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes"), "picks");
    Path copy =
        content
            .with(Map.of(), Map.of("template.js", dataset, "notes.txt", notes))
            .write(folder.resolve("b.js"));
    Files.delete(notes);
    Map<String, Path> attachments = read(copy).framework().attachments();
    assertThat(attachments.get("notes.txt")).hasContent("picks");
    assertThat(attachments.get("template.js")).startsWith(copy);
    assertThat(read(attachments.get("template.js")).samples()).isDeepEqualTo(content.samples());
    content.write(copy, new WriteOptions(true, SampleFormat.FLOAT));
    assertThat(read(copy).framework().attachments()).isEmpty();
  }

  @Test
  void writesOnlyTheUsedSlotsOfASparseFramework() throws IOException {
    List<Axis> axes = List.of(Axis.counting("SEQNO", 100_000), Axis.counting("NODE", 2_000_000));
    Framework sparse =
        Framework.of(Content.TIME, axes, content.framework().headers(), LengthUnit.METRES);
    Frame frame = new Frame(1_000_000, content.frames().get(0).traces());
    Path copy = new Content(sparse, List.of(frame), List.of()).write(folder.resolve("b.js"));
    try (Stream<Path> files = Files.list(copy);
        DatasetReader reader = Datasets.open(copy)) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(8_100_000);
      assertThat(reader.read(1_999_999).traces()).isEmpty();
      assertThat(reader.read(1_000_000).traces().get(4).samples()).isEqualTo(content.samples()[4]);
    }
  }

  @Test
  void prefersAGeometryThatAnotherProgramChanged() throws IOException {
    set("FileProperties.xml", "xILine1Start", "400000.0");
    assertThat(read(dataset).framework().binGrid().orElseThrow().origin())
        .isEqualTo(new Vector2(400_000, 6_200_000.5));
    set("FileProperties.xml", "xILine1Start", "3.4E38");
    assertThat(read(dataset).framework().binGrid()).isEmpty();
  }

  @Test
  void readsThePlainLayout() throws IOException {
    Files.delete(dataset.resolve("VirtualFolders.xml"));
    Files.move(dataset.resolve("TraceFile0"), dataset.resolve("TraceFile"));
    Files.move(dataset.resolve("TraceHeaders0"), dataset.resolve("TraceHeaders"));
    assertThat(read(dataset).samples()).isDeepEqualTo(content.samples());
  }

  @Test
  void findsExtentsOnAnotherDiskEvenIfTheySplitATrace() throws IOException {
    Path secondary = Files.createDirectories(folder.resolve("disk/area/line/a.js"));
    byte[] stream = Files.readAllBytes(dataset.resolve("TraceFile0"));
    Files.delete(dataset.resolve("TraceFile0"));
    for (int at = 0; at < stream.length; at += 1000) {
      byte[] extent = Arrays.copyOfRange(stream, at, Math.min(at + 1000, stream.length));
      Files.write(secondary.resolve("TraceFile" + at / 1000), extent);
    }
    set("TraceFile.xml", "VFIO_EXTSIZE", "1000");
    assertRefused(() -> read(dataset), "TraceFile0, which is missing", "secondary");
    set("VirtualFolders.xml", "FILESYSTEM-0", '"' + folder.toString() + "/disk,READ_WRITE\"");
    assertThat(read(dataset).samples()).isDeepEqualTo(content.samples());
  }

  @Test
  void reportsAShortExtentInsteadOfInventingZeros() throws IOException {
    Path extent = dataset.resolve("TraceFile0");
    Files.write(extent, Arrays.copyOf(Files.readAllBytes(extent), 3 * 520 - 8));
    assertRefused(() -> read(dataset), "trace 3 of frame 1 ends 8 bytes early, at byte 1552");
    assertThat(read(dataset, options("keep-complete-traces", "true")).traces()).hasSize(2);
  }

  @Test
  void findsALossAtTheEndOnOpening() throws IOException {
    Path extent = dataset.resolve("TraceHeaders0");
    byte[] whole = Files.readAllBytes(extent);
    Files.write(extent, Arrays.copyOf(whole, whole.length - 1));

    assertRefused(() -> Datasets.open(dataset), "ends 1 bytes early", "TraceHeaders0");
    assertThat(read(dataset, options("keep-complete-traces", "true")).warnings())
        .singleElement()
        .asString()
        .contains("1 are lost");
  }

  @Test
  void doesNotSearchBillionsOfFramesThatOnlyTheXmlClaims() throws IOException {
    set("FileProperties.xml", "Mapped", "false");
    set("FileProperties.xml", "AxisLengths", "130 5 40000 50000");
    assertRefused(
        () -> Datasets.open(dataset, options("keep-complete-traces", "true")), "too little");
  }

  @Test
  void refusesATraceMapThatClaimsTooMuchOrIsCutShort() throws IOException {
    byte[] map = new byte[24];
    map[3] = 0x7F;
    Files.write(dataset.resolve("TraceMap"), map);
    assertRefused(() -> read(dataset), "claims 2130706432 traces in frame 1");
    Files.write(dataset.resolve("TraceMap"), new byte[20]);
    assertRefused(() -> read(dataset), "TraceMap", "too short");
  }

  @ParameterizedTest
  @CsvSource({
    "TraceFormat, '\"SeisPEG Compressed\"', write it as FLOAT",
    "TraceFormat, DOUBLE, format DOUBLE",
    "AxisLengths, 2000000000 5 3 2, 2000000000 samples",
    "AxisLengths, 130 2000000000 3 2, traces in a frame",
    "AxisLengths, 130 5 2000000000 2000000000, frames",
    "AxisLengths, 130 5 -3 -2, limits",
    "AxisLengths, 130 5 3, 3 values instead of 4",
    "AxisLengths, 130 5 x 2, not a number",
    "AxisUnits, meters feet feet feet, not in time",
    "PhysicalDeltas, 0 1 1 1, --sample-interval",
    "DataDimensions, 2000000000, dimensions",
    "HeaderLengthBytes, 2000000000, bytes in a header",
    "HeaderLengthBytes, 8, overlaps",
    "elementCount, 2000000000, elements",
    "OCT_Version, 3, newer version"
  })
  void refusesMetadataThatCannotBeRight(String par, String value, String cause) throws IOException {
    set("FileProperties.xml", par, value);
    assertRefused(() -> read(dataset), "a.js", cause);
  }

  @Test
  void loadsNoEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "FLOAT");
    set("FileProperties.xml", "TraceFormat", "&e;");
    edit(
        "FileProperties.xml",
        "^",
        "<!DOCTYPE parset [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>");
    assertRefused(() -> read(dataset), "DOCTYPE");
  }

  @Test
  void limitsTheSizeAndDepthOfXml() throws IOException {
    Path xml = dataset.resolve("FileProperties.xml");
    Files.writeString(xml, "<parset name='a'>".repeat(100_000));
    assertRefused(() -> read(dataset), "levels of XML");
    Files.writeString(xml, " ".repeat(9 << 20));
    assertRefused(() -> read(dataset), "bytes of XML");
    Files.writeString(xml, "<parset>\n<par>\n</parset>");
    assertRefused(() -> read(dataset), "broken at line 3");
  }

  @Test
  void offersNoAttachmentFromOutsideTheDataset() throws IOException {
    edit(
        "FileProperties.xml",
        "\"CustomProperties\">",
        "$0<par name=\"OCT_Attachment_../../x\"> true </par>");
    assertRefused(() -> read(dataset), "cannot name an attachment");
  }
}
