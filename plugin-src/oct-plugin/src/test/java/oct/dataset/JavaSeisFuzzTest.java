package oct.dataset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.dataset.format.SampleFormat;
import oct.survey.TimeAxis;

/** An input is the dataset's files in a fixed order, joined by a mark. An empty one is missing. */
class JavaSeisFuzzTest extends DatasetFuzzTest {
  private static final String MARK = "\n-next-\n";
  private static final List<String> FILES =
      List.of(
          "FileProperties.xml",
          "VirtualFolders.xml",
          "TraceFile.xml",
          "TraceHeaders.xml",
          "TraceMap",
          "TraceFile0",
          "TraceHeaders0",
          "TraceFile",
          "TraceHeaders");

  /** The least that JavaSeis accepts, so that most changes hit a value and not the XML. */
  private static final String PLAIN =
      """
      <parset name="m"><parset name="FileProperties">
      <par name="TraceFormat">%s</par><par name="ByteOrder">BIG_ENDIAN</par>
      <par name="DataDimensions">3</par><par name="AxisLabels">TIME CHANNEL SOURCE</par>
      <par name="AxisUnits">seconds null null</par><par name="AxisDomains">time null null</par>
      <par name="AxisLengths">4 2 2</par><par name="HeaderLengthBytes">4</par>
      <par name="LogicalOrigins">0 1 1</par><par name="LogicalDeltas">1 1 1</par>
      <par name="PhysicalOrigins">0 0 0</par><par name="PhysicalDeltas">0.004 1 1</par></parset>
      <parset name="TraceProperties"><parset name="entry_0"><par name="label">CHAN</par>
      <par name="format">INTEGER</par><par name="elementCount">1</par>
      <par name="byteOffset">0</par></parset></parset></parset>
      """;

  @Override
  protected List<byte[]> seeds(Path folder) throws IOException {
    Content content =
        Content.random(1, new TimeAxis(3, 0.004, 0)).with(Map.of("note", "50 %"), Map.of());
    List<String> seeds = new ArrayList<>();
    seeds.add(packed(content.write(folder.resolve("a.js"))));
    seeds.add(packed(content.write(folder.resolve("b.js"), SampleFormat.COMPRESSED_INT16)));
    for (String format : List.of("INT16", "COMPRESSED_INT08")) {
      seeds.add(PLAIN.formatted(format) + MARK.repeat(7) + "@".repeat(32) + MARK + "@".repeat(16));
    }
    return seeds.stream().map(seed -> seed.getBytes(ISO_8859_1)).toList();
  }

  private static String packed(Path dataset) throws IOException {
    List<String> parts = new ArrayList<>();
    for (String name : FILES) {
      Path file = dataset.resolve(name);
      parts.add(Files.exists(file) ? Files.readString(file, ISO_8859_1) : "");
    }
    return String.join(MARK, parts);
  }

  @Override
  void store(byte[] input, Path dataset) throws IOException {
    Files.createDirectories(dataset);
    String[] parts = new String(input, ISO_8859_1).split(MARK, FILES.size());
    for (int i = 0; i < FILES.size(); i++) {
      Path file = dataset.resolve(FILES.get(i));
      Files.deleteIfExists(file);
      if (i < parts.length && !parts[i].isEmpty()) {
        Files.writeString(file, parts[i], ISO_8859_1);
      }
    }
  }
}
