package oct.survey;

import static oct.survey.StandardHeaders.REC_X;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_Y;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_X;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_Y;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import oct.Api;

/** The header of one trace. Fields are found by name, and read in whatever type the layout has. */
@Api
public final class Header {
  private final HeaderLayout layout;
  private final ByteBuffer values;

  /** A header of zeros. */
  public Header(HeaderLayout layout) {
    this(layout, new byte[layout.bytes()]);
  }

  /** A header that owns the given little-endian record. */
  public Header(HeaderLayout layout, byte[] record) {
    this.layout = layout;
    this.values = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
  }

  public HeaderLayout layout() {
    return layout;
  }

  /** The little-endian record itself, not a copy. */
  @SuppressWarnings("ByteBufferBackingArray") // The buffer wraps the whole array.
  public byte[] bytes() {
    return values.array();
  }

  /** The field's first element, or {@code fallback} if the layout has no such number. */
  public double get(HeaderField field, double fallback) {
    HeaderLayout.Slot slot = layout.slot(field.name()).orElse(null);
    return slot == null ? fallback : get(slot, fallback);
  }

  /** As {@link #get(HeaderField, double)}, for a slot of this layout that was looked up before. */
  public double get(HeaderLayout.Slot slot, double fallback) {
    return switch (slot.field().type()) {
      case BYTE -> values.get(slot.offset());
      case SHORT -> values.getShort(slot.offset());
      case INTEGER -> values.getInt(slot.offset());
      case LONG -> (double) values.getLong(slot.offset());
      case FLOAT -> values.getFloat(slot.offset());
      case DOUBLE -> values.getDouble(slot.offset());
      default -> fallback;
    };
  }

  /** The field's first element, or 0 if the layout has no such number. */
  public double get(HeaderField field) {
    return get(field, 0);
  }

  /** Sets the first element of a numeric field that the layout has. Integers are rounded. */
  public void set(HeaderField field, double value) {
    set(
        layout
            .slot(field.name())
            .orElseThrow(() -> new IllegalArgumentException("no header " + field.name())),
        value);
  }

  /** As {@link #set(HeaderField, double)}, for a slot of this layout that was looked up before. */
  public void set(HeaderLayout.Slot slot, double value) {
    switch (slot.field().type()) {
      case BYTE -> values.put(slot.offset(), (byte) Math.round(value));
      case SHORT -> values.putShort(slot.offset(), (short) Math.round(value));
      case INTEGER -> values.putInt(slot.offset(), (int) Math.rint(value));
      case LONG -> values.putLong(slot.offset(), Math.round(value));
      case FLOAT -> values.putFloat(slot.offset(), (float) value);
      case DOUBLE -> values.putDouble(slot.offset(), value);
      default -> throw new IllegalArgumentException(slot.field().name() + " is not a number");
    }
  }

  /** A copy in a layout that was made from this one by {@link HeaderLayout#with}. */
  public Header extendedTo(HeaderLayout longer) {
    return new Header(longer, Arrays.copyOf(bytes(), longer.bytes()));
  }

  /** Whether the trace holds seismic data. Without a trace type, every trace does. */
  public boolean isLive() {
    return get(TRC_TYPE, StandardHeaders.LIVE) == StandardHeaders.LIVE;
  }

  /** From the source and receiver coordinates, in double precision where the layout has them. */
  public Optional<Position> position() {
    Optional<Position> precise = position(SOU_XD, SOU_YD, REC_XD, REC_YD);
    // Some datasets declare the double-precision words and fill only the others.
    boolean filled =
        precise.isPresent()
            && (precise.get().midpoint().length() != 0 || precise.get().offset() != 0);
    return filled ? precise : position(SOU_X, SOU_Y, REC_X, REC_Y).or(() -> precise);
  }

  private Optional<Position> position(
      HeaderField sourceX, HeaderField sourceY, HeaderField receiverX, HeaderField receiverY) {
    if (!layout.has(sourceX.name()) || !layout.has(receiverX.name())) {
      return Optional.empty();
    }
    return Optional.of(
        Position.between(
            new Vector2(get(sourceX), get(sourceY)), new Vector2(get(receiverX), get(receiverY))));
  }
}
