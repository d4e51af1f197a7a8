package oct.survey;

import java.util.ArrayList;
import java.util.List;

/**
 * Copies headers into another layout, which may lack some of their words or store them otherwise.
 */
public final class HeaderCopier {
  private record Word(HeaderLayout.Slot from, HeaderLayout.Slot to) {}

  private final HeaderLayout layout;
  private final List<Word> words = new ArrayList<>();
  private final Header blank;

  public HeaderCopier(HeaderLayout from, HeaderLayout to) {
    layout = to;
    for (HeaderField field : from.fields()) {
      to.slot(field.name())
          .ifPresent(slot -> words.add(new Word(from.slot(field.name()).orElseThrow(), slot)));
    }
    blank = new Header(to);
    to.slot(StandardHeaders.TRC_TYPE.name())
        .ifPresent(slot -> blank.set(slot, StandardHeaders.LIVE));
  }

  public Header copy(Header header) {
    return into(blank.extendedTo(layout), header);
  }

  /** Sets the words of one in the other layout, and leaves the rest of it alone. */
  public Header into(Header copy, Header header) {
    for (Word word : words) {
      if (word.from.field().type() == word.to.field().type()) {
        System.arraycopy(
            header.bytes(),
            word.from.offset(),
            copy.bytes(),
            word.to.offset(),
            Math.min(word.from.field().bytes(), word.to.field().bytes()));
      } else if (!Double.isNaN(copy.get(word.to, Double.NaN))) {
        copy.set(word.to, header.get(word.from, 0));
      }
    }
    return copy;
  }
}
