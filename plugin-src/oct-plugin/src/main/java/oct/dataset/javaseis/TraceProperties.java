package oct.dataset.javaseis;

import edu.mines.jtk.util.ParameterSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import oct.dataset.storage.Limits;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;

/** The parset that lists the fields of a trace header. */
final class TraceProperties {
  private TraceProperties() {}

  static HeaderLayout read(Parset entries, int headerBytes) {
    List<HeaderField> fields = new ArrayList<>();
    List<Parset> inOrder = new ArrayList<>(headerBytes == 0 ? List.of() : entries.children());
    inOrder.sort(Comparator.comparingLong(entry -> entry.integer("byteOffset")));
    int end = 0;
    for (Parset entry : inOrder) {
      HeaderField field = field(entry);
      long offset = entry.integer("byteOffset");
      if (offset < end || offset > headerBytes - field.bytes()) {
        throw entry.damaged("the header " + field.name() + " overlaps another or the record's end");
      }
      fillGap(fields, end, (int) offset);
      fields.add(field);
      end = (int) offset + field.bytes();
    }
    fillGap(fields, end, headerBytes);
    return new HeaderLayout(fields);
  }

  private static HeaderField field(Parset entry) {
    String name = entry.text("label");
    String format = entry.text("format");
    HeaderField.Type type =
        Arrays.stream(HeaderField.Type.values())
            .filter(known -> known.name().equalsIgnoreCase(format))
            .findFirst()
            .orElseThrow(() -> entry.damaged("the header " + name + " has an unknown format"));
    long count = entry.integer("elementCount");
    if (count < 1 || count > Limits.HEADER_BYTES) {
      throw entry.damaged("the header " + name + " claims " + count + " elements");
    }
    return new HeaderField(name, entry.optionalText("description").orElse(""), type, (int) count);
  }

  private static void fillGap(List<HeaderField> fields, int from, int to) {
    if (to > from) {
      fields.add(new HeaderField("PAD" + from, "Padding", HeaderField.Type.BYTE, to - from));
    }
  }

  static void write(HeaderLayout layout, ParameterSet entries) {
    int offset = 0;
    for (HeaderField field : layout.fields()) {
      ParameterSet entry = entries.addParameterSet("entry_" + entries.countParameterSets());
      entry.setString("label", field.name());
      // Other readers fail on a blank description.
      entry.setString(
          "description", field.description().isBlank() ? field.name() : field.description());
      entry.setString("format", field.type().name());
      entry.setInt("elementCount", field.count());
      entry.setInt("byteOffset", offset);
      offset += field.bytes();
    }
  }

  /** Turns a header record from one byte order to the other. */
  static void swapBytes(HeaderLayout layout, byte[] record) {
    int at = 0;
    for (HeaderField field : layout.fields()) {
      boolean pair =
          field.type() == HeaderField.Type.COMPLEX || field.type() == HeaderField.Type.DCOMPLEX;
      int width = field.type().bytes() / (pair ? 2 : 1);
      for (int end = at + field.bytes(); at < end; at += width) {
        for (int low = at, high = at + width - 1; low < high; low++, high--) {
          byte kept = record[low];
          record[low] = record[high];
          record[high] = kept;
        }
      }
    }
  }
}
