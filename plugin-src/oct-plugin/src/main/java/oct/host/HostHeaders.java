package oct.host;

import static oct.survey.StandardHeaders.TRC_TYPE;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import org.apache.commons.lang3.ArrayUtils;
import org.javaseis.array.ElementType;
import org.javaseis.properties.IProperty;
import org.javaseis.properties.IPropertyHandler;
import org.javaseis.properties.Property;
import org.javaseis.properties.TracePropertyHandler;

/** Trace headers in the host's buffers, where the same words may lie in another order. */
final class HostHeaders {
  private static final Map<ElementType, HeaderField.Type> NUMBERS =
      Map.of(
          ElementType.BYTE, HeaderField.Type.BYTE,
          ElementType.SHORT, HeaderField.Type.SHORT,
          ElementType.INT, HeaderField.Type.INTEGER,
          ElementType.LONG, HeaderField.Type.LONG,
          ElementType.FLOAT, HeaderField.Type.FLOAT,
          ElementType.DOUBLE, HeaderField.Type.DOUBLE);

  private record Word(HeaderLayout.Slot own, int hostOffset) {}

  private final HeaderLayout layout;
  private final List<Word> words = new ArrayList<>();
  private final byte[] blank;

  HostHeaders(HeaderLayout layout, IPropertyHandler host) {
    this.layout = layout;
    blank = new byte[host.getBufferLength()];
    host.getPropertyMap()
        .forEach(
            (name, word) ->
                layout.slot(name).ifPresent(slot -> words.add(new Word(slot, word.getOffset()))));
  }

  /** The layout of the host's words. Those that are not numbers are carried as bytes. */
  static HeaderLayout layoutOf(IPropertyHandler host) {
    List<IProperty> all = new ArrayList<>(host.getPropertyMap().values());
    all.sort(Comparator.comparingInt(IProperty::getOffset));
    List<HeaderField> fields = new ArrayList<>();
    for (IProperty word : all) {
      int next = fields.size() + 1;
      int bytes =
          (next < all.size() ? all.get(next).getOffset() : host.getBufferLength())
              - word.getOffset();
      HeaderField.Type type =
          NUMBERS.getOrDefault(word.getElementType(), HeaderField.Type.BYTESTRING);
      fields.add(
          new HeaderField(word.getName(), word.getDescription(), type, bytes / type.bytes()));
    }
    return new HeaderLayout(fields);
  }

  /** A layout as the host has it. It packs the words by name, as its writer expects. */
  static IPropertyHandler handlerOf(HeaderLayout layout) {
    Map<String, IProperty> byName = new TreeMap<>();
    for (HeaderField field : layout.fields()) {
      Optional<ElementType> number =
          NUMBERS.keySet().stream().filter(type -> NUMBERS.get(type) == field.type()).findAny();
      byName.put(
          field.name(),
          new Property(
              field.name(),
              field.description(),
              number.orElse(ElementType.BYTE),
              number.isPresent() ? field.count() : field.bytes()));
    }
    return new TracePropertyHandler(byName);
  }

  /** The header in a slot of a frame's buffer, unless it is blank. It leaves the slot blank. */
  Optional<Header> take(ByteBuffer frame, int slot) {
    byte[] record = new byte[blank.length];
    frame.clear().get(slot * blank.length, record).put(slot * blank.length, blank);
    if (Arrays.equals(record, blank)) {
      return Optional.empty();
    }
    Header header = new Header(layout);
    for (Word word : words) {
      System.arraycopy(
          record, word.hostOffset, header.bytes(), word.own.offset(), word.own.field().bytes());
    }
    return Optional.of(isSwapped(header) ? swapped(header) : header);
  }

  void put(Header header, ByteBuffer frame, int slot) {
    frame.clear();
    for (Word word : words) {
      frame.put(
          slot * blank.length + word.hostOffset,
          header.bytes(),
          word.own.offset(),
          word.own.field().bytes());
    }
  }

  // The host hands on the headers of a big-endian dataset as they lie in its files.
  private static boolean isSwapped(Header header) {
    int type = (int) header.get(TRC_TYPE);
    return type != 0 && (type & 0xffffff) == 0;
  }

  private Header swapped(Header header) {
    for (Word word : words) {
      int size = word.own.field().type().bytes();
      for (int i = 0; i < word.own.field().count(); i++) {
        int first = word.own.offset() + i * size;
        ArrayUtils.reverse(header.bytes(), first, first + size);
      }
    }
    return header;
  }
}
