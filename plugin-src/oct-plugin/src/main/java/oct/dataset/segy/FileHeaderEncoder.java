package oct.dataset.segy;

import static oct.Faults.plain;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import oct.Faults;
import oct.dataset.format.Carried;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** Makes the text header and the binary header of a SEG-Y file. */
final class FileHeaderEncoder {
  private static final String SIGNATURE = "Written by the OCT regularizer";

  /** The lines of {@link #layout}, which are true of one file only. */
  private static final Pattern LAYOUT_LINE =
      Pattern.compile("(\\d+ samples,|Lengths in|Source x, y|CDP at byte|Trace id at|Axis) .*");

  private FileHeaderEncoder() {}

  static ByteBuffer encode(Framework framework, TimeWords time, SampleCode code) {
    ByteBuffer bytes = ByteBuffer.allocate(Bytes.FILE_HEADER);
    bytes.put(text(framework, code).encode(time.extended()));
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
    return (short) (binned ? 2 : 0);
  }

  /** An input's own cards stay where they were, and this file's description follows if it fits. */
  private static TextHeader text(Framework framework, SampleCode code) {
    TextHeader text = new TextHeader(Carried.TEXT_HEADER.in(framework).orElse(""));
    Set<String> notes = new LinkedHashSet<>();
    framework.binGrid().ifPresent(grid -> notes.addAll(describe(grid)));
    Carried.without(framework.properties())
        .forEach((name, value) -> notes.add(name + ": " + value));
    text.removeFrom(SIGNATURE).stream()
        .filter(LAYOUT_LINE.asMatchPredicate().negate())
        .forEach(notes::add);
    text.add(SIGNATURE);
    layout(framework, code).forEach(text::add);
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
    lines.add("CDP at byte 21; its x, y at 181, 185; inline at 189; crossline at 193");
    lines.add("Trace id at byte 29: 1 live, 2 dead");
    for (Axis axis : framework.axes()) {
      lines.add(
          Faults.text(
              "Axis %s: %d from %d in steps of %d",
              axis.label(), axis.length(), axis.logicalOrigin(), axis.logicalDelta()));
    }
    return lines;
  }

  private static List<String> describe(BinGrid grid) {
    return List.of(
        Faults.text(
            "Bin grid: %d inlines from %d, %d crosslines from %d",
            grid.inlines(), grid.firstInline(), grid.crosslines(), grid.firstCrossline()),
        "Centre of the first bin: " + pair(grid.origin()),
        "Step to the next crossline: " + pair(grid.alongInline()),
        "Step to the next inline: " + pair(grid.acrossInline()));
  }

  private static String pair(Vector2 vector) {
    return plain(vector.x()) + ", " + plain(vector.y());
  }
}
