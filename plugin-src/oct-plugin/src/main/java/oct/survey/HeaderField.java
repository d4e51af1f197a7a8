package oct.survey;

import oct.Api;

/** One named word of a trace header, with {@code count} elements. Names are those of JavaSeis. */
@Api
public record HeaderField(String name, String description, Type type, int count) {
  /** The element types of JavaSeis headers. */
  public enum Type {
    BYTE(1),
    SHORT(2),
    INTEGER(4),
    LONG(8),
    FLOAT(4),
    DOUBLE(8),
    COMPLEX(8),
    DCOMPLEX(16),
    STRING(2),
    BYTESTRING(1);

    private final int bytes;

    Type(int bytes) {
      this.bytes = bytes;
    }

    public int bytes() {
      return bytes;
    }
  }

  public static HeaderField of(String name, Type type, String description) {
    return new HeaderField(name, description, type, 1);
  }

  public int bytes() {
    return type.bytes() * count;
  }
}
