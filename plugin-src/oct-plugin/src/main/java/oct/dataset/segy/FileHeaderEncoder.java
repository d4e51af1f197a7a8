package oct.dataset.segy;

import static oct.dataset.storage.Faults.plain;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import oct.dataset.storage.Faults;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** Makes the text header and the binary header of a SEG-Y file. */
final class FileHeaderEncoder {
  private static final int CARDS = 40;
  private static final int CARD_TEXT = 76;

  private FileHeaderEncoder() {}

  static ByteBuffer encode(Framework framework, TimeWords time, SampleCode code) {
    ByteBuffer bytes = ByteBuffer.allocate(Bytes.FILE_HEADER);
    bytes.put(text(framework, time, code).getBytes(FileHeader.EBCDIC));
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

  private static String text(Framework framework, TimeWords words, SampleCode code) {
    TimeAxis time = framework.time();
    List<String> lines = new ArrayList<>();
    lines.add("Written by the OCT regularizer");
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
    framework.binGrid().ifPresent(grid -> lines.addAll(describe(grid)));
    new TreeMap<>(framework.properties()).forEach((name, value) -> lines.add(name + ": " + value));

    StringBuilder text = new StringBuilder();
    for (int card = 1; card <= CARDS; card++) {
      String line = card <= lines.size() ? lines.get(card - 1) : "";
      if (card == CARDS - 1) {
        line = words.extended() ? "SEG-Y_REV2.0" : "SEG Y REV1";
      } else if (card == CARDS) {
        line = "END TEXTUAL HEADER";
      }
      String printable = line.replaceAll("[^ -~]", "?") + " ".repeat(CARD_TEXT);
      text.append(Faults.text("C%2d %s", card, printable.substring(0, CARD_TEXT)));
    }
    return text.toString();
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
