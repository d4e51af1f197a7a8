package oct.dataset.segy;

import static oct.Faults.plain;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.format.Carried;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** Makes the text header and the binary header of a SEG-Y file. */
final class FileHeaderEncoder {
  private static final String SIGNATURE = "Written by the OCT regularizer";

  private static final String OWN_WORDS = "Int32 at byte: ";

  /** The lines of {@link #layout}, which are true of one file only. */
  private static final Pattern LAYOUT_LINE =
      Pattern.compile("(\\d+ samples,|Lengths in|Source x, y|CDP at byte|Trace id at|Axis) .*");

  private FileHeaderEncoder() {}

  static ByteBuffer encode(
      Framework framework,
      TimeWords time,
      SampleCode code,
      OutputBytes places,
      Consumer<String> warning) {
    ByteBuffer bytes = ByteBuffer.allocate(Bytes.FILE_HEADER);
    bytes.put(text(framework, code, places, warning).encode(time.extended()));
    int fold = framework.tracesPerFrame();
    bytes.putShort(Bytes.TRACES_PER_ENSEMBLE, (short) (fold <= Short.MAX_VALUE ? fold : 0));
    bytes.putChar(Bytes.FILE_INTERVAL, (char) time.micros());
    bytes.putChar(Bytes.FILE_SAMPLES, (char) time.samples());
    bytes.putShort(Bytes.SAMPLE_CODE, (short) code.code);
    bytes.putShort(Bytes.SORTING, sorting(framework));
    bytes.putShort(Bytes.LENGTH_UNIT, (short) (framework.unit() == LengthUnit.FEET ? 2 : 1));
    bytes.put(Bytes.REVISION, (byte) (time.extended() ? 2 : 1));
    bytes.putShort(Bytes.FIXED_LENGTH, (short) 1);
    if (time.extended()) {
      bytes.putInt(Bytes.EXTENDED_SAMPLES, framework.time().count());
      bytes.putDouble(Bytes.EXTENDED_INTERVAL, 1e6 * framework.time().interval());
      bytes.putInt(Bytes.BYTE_ORDER_MARK, 0x01020304);
    }
    return bytes.clear();
  }

  private static short sorting(Framework framework) {
    boolean binned =
        framework.axes().stream()
            .skip(1)
            .anyMatch(axis -> List.of("CDP", "XLINE_NO").contains(axis.headerName()));
    boolean byOffset =
        framework.axes().stream().skip(2).anyMatch(axis -> axis.headerName().equals("OFB_NO"));
    return (short) (binned ? 2 : byOffset ? 7 : 0);
  }

  /**
   * An input's own cards stay where they were, and this file's description follows if it fits. Only
   * the list of bytes that the standard does not explain must find room.
   */
  private static TextHeader text(
      Framework framework, SampleCode code, OutputBytes places, Consumer<String> warning) {
    TextHeader text = new TextHeader(Carried.TEXT_HEADER.in(framework).orElse(""));
    Set<String> notes = new LinkedHashSet<>();
    Binning.of(framework).ifPresent(grid -> notes.addAll(describe(grid)));
    Map<String, String> properties = Carried.without(framework.properties());
    properties.forEach((name, value) -> notes.add(name + ": " + value));
    // What an earlier output said of itself holds for a copy, and not for what was made from it.
    List<String> earlier =
        text.removeFrom(SIGNATURE).stream()
            .filter(line -> properties.isEmpty() && !LAYOUT_LINE.matcher(line).matches())
            .toList();
    List<String> words = places.listing(framework.headers());
    List<String> listing = new ArrayList<>();
    for (String word : words) {
      int last = listing.size() - 1;
      if (last >= 0 && listing.get(last).length() + 2 + word.length() <= TextHeader.WIDTH) {
        listing.set(last, listing.get(last) + ", " + word);
      } else {
        listing.add(OWN_WORDS + word);
      }
    }
    if (!words.isEmpty() || !places.isUsual()) {
      List<String> lost = text.makeRoom(2 + listing.size());
      if (!lost.isEmpty()) {
        warning.accept(
            "the input's text header is full, so its last cards gave way to the list of bytes: "
                + String.join(" | ", lost));
      }
    }
    text.add(SIGNATURE);
    listing.forEach(text::add);
    text.add(
        Faults.text(
            "CDP at byte %d; its x, y at %d, %d; inline at %d; crossline at %d",
            Stream.of(
                    OutputBytes.CDP,
                    OutputBytes.CDP_X,
                    OutputBytes.CDP_Y,
                    OutputBytes.INLINE,
                    OutputBytes.CROSSLINE)
                .map(places::byteOf)
                .toArray()));
    layout(framework, code).forEach(text::add);
    notes.addAll(earlier);
    notes.forEach(text::add);
    return text;
  }

  private static List<String> layout(Framework framework, SampleCode code) {
    TimeAxis time = framework.time();
    List<String> lines = new ArrayList<>();
    lines.add(
        Faults.text(
            "%d samples, %s ms apart, from %s ms; %s",
            time.count(),
            plain(1000 * time.interval()),
            plain(1000 * time.start()),
            code.description));
    lines.add("Lengths in " + framework.unit().symbol() + "; coordinate scalar at byte 71");
    lines.add("Source x, y at bytes 73, 77; receiver x, y at 81, 85; offset at 37");

    lines.add("Trace id at byte 29: 1 live, 2 dead");
    for (Axis axis : framework.axes()) {
      lines.add(
          Faults.text(
              "Axis %s: %d from %d in steps of %d",
              axis.label(), axis.length(), axis.logicalOrigin(), axis.logicalDelta()));
    }
    return lines;
  }

  private static List<String> describe(Binning binning) {
    BinGrid grid = binning.bins();
    return List.of(
        "Bin grid: " + binning.lines(),
        "Centre of the first bin: " + pair(grid.origin()),
        "Step to the next crossline: " + pair(grid.alongInline()),
        "Step to the next inline: " + pair(grid.acrossInline()));
  }

  private static String pair(Vector2 vector) {
    return plain(vector.x()) + ", " + plain(vector.y());
  }
}
