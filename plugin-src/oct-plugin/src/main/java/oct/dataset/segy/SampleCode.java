package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** The sample formats of SEG-Y, by their codes in the binary header. */
enum SampleCode {
  IBM(1, 4, "IBM float"),
  INT32(2, 4, "32-bit integer"),
  INT16(3, 2, "16-bit integer"),
  IEEE(5, 4, "IEEE float"),
  DOUBLE(6, 8, "IEEE double"),
  INT24(7, 3, "24-bit integer"),
  INT8(8, 1, "8-bit integer"),
  INT64(9, 8, "64-bit integer"),
  UINT32(10, 4, "unsigned 32-bit integer"),
  UINT16(11, 2, "unsigned 16-bit integer"),
  UINT64(12, 8, "unsigned 64-bit integer"),
  UINT24(15, 3, "unsigned 24-bit integer"),
  UINT8(16, 1, "unsigned 8-bit integer");

  final int code;
  final int bytes;
  final String description;

  SampleCode(int code, int bytes, String description) {
    this.code = code;
    this.bytes = bytes;
    this.description = description;
  }

  static Optional<SampleCode> of(int code) {
    return Arrays.stream(values()).filter(known -> known.code == code).findFirst();
  }

  boolean isInteger() {
    return this != IBM && this != IEEE && this != DOUBLE;
  }

  /**
   * Reads {@code count} samples into {@code samples}, from index {@code first}. The two usual
   * formats have loops of their own, for speed.
   */
  void decode(ByteBuffer data, float[] samples, int first, int count) {
    if (this == IEEE) {
      data.asFloatBuffer().get(samples, first, count);
    } else if (this == IBM) {
      for (int i = 0; i < count; i++) {
        samples[first + i] = IbmFloat.decode(data.getInt(4 * i));
      }
    } else {
      for (int i = 0; i < count; i++) {
        samples[first + i] = sampleAt(data, i * bytes);
      }
    }
  }

  private float sampleAt(ByteBuffer data, int at) {
    return switch (this) {
      case IBM -> IbmFloat.decode(data.getInt(at));
      case IEEE -> data.getFloat(at);
      case DOUBLE -> (float) data.getDouble(at);
      case INT8 -> data.get(at);
      case INT16 -> data.getShort(at);
      case INT24 -> (float) (threeBytes(data, at) << 8 >> 8);
      case INT32 -> (float) data.getInt(at);
      case INT64 -> (float) data.getLong(at);
      case UINT8 -> data.get(at) & 0xFF;
      case UINT16 -> data.getChar(at);
      case UINT24 -> (float) threeBytes(data, at);
      case UINT32 -> (float) Integer.toUnsignedLong(data.getInt(at));
      case UINT64 -> (float) (2.0 * (double) (data.getLong(at) >>> 1) + (data.getLong(at) & 1));
    };
  }

  private static int threeBytes(ByteBuffer data, int at) {
    int third = data.get(at + 2) & 0xFF;
    return data.order().equals(ByteOrder.BIG_ENDIAN)
        ? data.getChar(at) << 8 | third
        : third << 16 | data.getChar(at);
  }
}
