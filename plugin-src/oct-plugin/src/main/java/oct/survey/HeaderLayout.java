package oct.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.Api;
import org.jspecify.annotations.Nullable;

/** The fields of a trace header, packed in order with no padding. */
@Api
public final class HeaderLayout {
  /** A field and the byte at which it starts. */
  public record Slot(HeaderField field, int offset) {}

  private final List<HeaderField> fields;
  private final Map<String, Slot> slots = new HashMap<>();
  private final int bytes;

  public HeaderLayout(List<HeaderField> fields) {
    this.fields = List.copyOf(fields);
    int offset = 0;
    for (HeaderField field : fields) {
      slots.putIfAbsent(field.name(), new Slot(field, offset));
      offset += field.bytes();
    }
    bytes = offset;
  }

  public List<HeaderField> fields() {
    return fields;
  }

  public int bytes() {
    return bytes;
  }

  public boolean has(String name) {
    return slots.containsKey(name);
  }

  public Optional<Slot> slot(String name) {
    return Optional.ofNullable(slots.get(name));
  }

  /** This layout followed by those of the given fields whose names it lacks. */
  public HeaderLayout with(List<HeaderField> more) {
    List<HeaderField> all = new ArrayList<>(fields);
    for (HeaderField field : more) {
      if (all.stream().noneMatch(known -> known.name().equals(field.name()))) {
        all.add(field);
      }
    }
    return new HeaderLayout(all);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || (other instanceof HeaderLayout layout && fields.equals(layout.fields));
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }
}
