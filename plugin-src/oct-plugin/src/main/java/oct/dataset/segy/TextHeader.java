package oct.dataset.segy;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import oct.Faults;

/** The forty cards of a text header that is being made. Lines that find no room are left out. */
final class TextHeader {
  private static final int NUMBER_WIDTH = 4;
  static final int WIDTH = Bytes.CARD - NUMBER_WIDTH;
  private static final int FREE_CARDS = Bytes.CARDS - 2;

  /** A card that says nothing, or only what the last two cards of any file say. */
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)\\s*+(C\\s*+\\d*+)?\\s*+(SEG.Y.REV\\s*[\\d.]*|END (TEXTUAL HEADER|EBCDIC))?");

  private final List<String> cards;

  /** Begins with the cards of another header, one to a line. */
  TextHeader(String carried) {
    cards = new ArrayList<>(carried.lines().limit(Bytes.CARDS).toList());
    while (!cards.isEmpty() && FILLER.matcher(cards.get(cards.size() - 1)).matches()) {
      cards.remove(cards.size() - 1);
    }
  }

  /** Removes the card with that line and all that follow it, and gives the latter's lines. */
  List<String> removeFrom(String line) {
    List<String> lines =
        cards.stream().map(card -> card.substring(Math.min(NUMBER_WIDTH, card.length()))).toList();
    int first = lines.indexOf(line);
    if (first < 0) {
      return List.of();
    }
    cards.subList(first, cards.size()).clear();
    return lines.subList(first + 1, lines.size());
  }

  /** Frees so many cards: first the blank ones, and then the last, which it gives. */
  List<String> makeRoom(int needed) {
    for (int i = cards.size() - 1; i >= 0 && cards.size() + needed > FREE_CARDS; i--) {
      if (FILLER.matcher(cards.get(i)).matches()) {
        cards.remove(i);
      }
    }
    List<String> last =
        cards.subList(Math.max(0, Math.min(cards.size(), FREE_CARDS - needed)), cards.size());
    List<String> lost = List.copyOf(last);
    last.clear();
    return lost;
  }

  void add(String line) {
    if (cards.size() < FREE_CARDS) {
      cards.add(card(cards.size(), line.replaceAll("[^ -~]", "?")));
    }
  }

  byte[] encode(boolean revision2) {
    List<String> closing = List.of(revision2 ? "SEG-Y_REV2.0" : "SEG Y REV1", "END TEXTUAL HEADER");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Bytes.CARDS; i++) {
      String card =
          i < cards.size()
              ? cards.get(i)
              : card(i, i < FREE_CARDS ? "" : closing.get(i - FREE_CARDS));
      text.append(card.replaceAll("[^ -\\xFF]", "?") + " ".repeat(Bytes.CARD), 0, Bytes.CARD);
    }
    return text.toString().getBytes(FileHeader.EBCDIC);
  }

  private static String card(int index, String line) {
    return Faults.text("C%2d %s", index + 1, line);
  }
}
