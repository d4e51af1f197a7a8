package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.dataset.text.Lines;
import oct.dataset.text.Notation;
import oct.dataset.text.Row;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Western's cards. VELF has a CDP in columns 6-15, and pairs of five columns each in 21-70. An SPNT
 * before it has the CDP, the shotpoint or crossline, x, y and the line, in ten columns each from 6.
 */
final class VelfCards extends Cards {
  static final Pattern MARK =
      Pattern.compile(LINE_START + "VELF[\\h\",;|]++-?\\d++[\\h\",;|.]++-?\\d");

  private static final Pattern KEYWORD = Pattern.compile("(?i)[\\s\"]*+(VELF|SPNT|LINE)(?![a-z])");
  private static final Pattern RIGHT_ALIGNED = Pattern.compile(" *+-?\\d++([.,]\\d*+)?");
  private static final Pattern BEFORE_PAIRS =
      Pattern.compile("VELF (?=.{10} {5}) *+(\\d*+) *+", Pattern.CASE_INSENSITIVE);

  /** What numbers or labels a card in columns 71-80, where some writers put a sixth pair. */
  private static final Pattern SEQUENCE = Pattern.compile(" {5,}+\\d++| *+(0\\d++|[A-Za-z].*+)");

  private static final List<Role> OF_SPNT =
      List.of(Role.CDP, Role.CROSSLINE, Role.X, Role.Y, Role.INLINE);

  private double cdp;
  private boolean allHaveCoordinates = true;
  private boolean allHaveLines = true;
  private @Nullable String lineName;
  private @Nullable String inline;

  /** Where the cards first pass on to another seismic line, or 0. */
  private int secondLine;

  VelfCards(Path file) {
    super(file);
  }

  @Override
  boolean takeCard(String text, int line) {
    Matcher keyword = KEYWORD.matcher(text);
    if (!keyword.lookingAt()) {
      return false;
    }
    String card = Lines.card(text.substring(keyword.start(1)));
    Row row = Row.of(text);
    // A spreadsheet has the keyword in a cell of its own. A tab may also stand for blank columns.
    List<String> cells =
        row.delimited() && row.cells().get(0).length() == 4
            ? row.cells().subList(1, row.cells().size())
            : List.of();
    if (keyword.group(1).equalsIgnoreCase("LINE")) {
      secondLine = secondLine == 0 && isOpen() && !card.equals(lineName) ? line : secondLine;
      lineName = card;
      note(text, line);
    } else if (words(card.substring(4)).stream().noneMatch(Row::isFigure)) {
      note(text, line);
    } else if (keyword.group(1).equalsIgnoreCase("SPNT")) {
      takeSpnt(card, cells, line);
    } else {
      takeVelf(card, cells, line);
    }
    return true;
  }

  private void takeSpnt(String card, List<String> cells, int line) {
    List<String> values =
        fields(StringUtils.mid(card, 5, 50), 10, RIGHT_ALIGNED)
            .orElseGet(() -> areApart(cells) ? cells : words(card.substring(4)));
    Map<Role, String> place = new EnumMap<>(Role.class);
    for (int i = 0; i < Math.min(values.size(), OF_SPNT.size()); i++) {
      place.put(OF_SPNT.get(i), values.get(i));
    }
    open(place, line);
  }

  private void takeVelf(String card, List<String> cells, int line) {
    List<String> values =
        byColumns(card).orElseGet(() -> areApart(cells) ? cells : words(card.substring(4)));
    // Where nothing keeps the CDP's place, a card without one has an even number of values.
    String number = values.size() % 2 == 1 ? values.get(0) : "";
    if (!isBlank(number) && (!isOpen() || Notation.roughly(number) != cdp)) {
      open(Map.of(Role.CDP, number), line);
    } else if (!isOpen()) {
      throw fault(
          line, "the first card has no CDP, or lacks a value. Put the CDP in columns 6 to 15.");
    }
    for (int i = values.size() % 2; i < values.size(); i += 2) {
      if (!values.get(i + 1).isEmpty()) {
        // Fortran reads a blank field as zero.
        add(List.of(values.get(i).isEmpty() ? "0" : values.get(i), values.get(i + 1)), line);
      } else if (!values.get(i).isEmpty()) {
        throw fault(line, "it has a time with no velocity. Add the value that is missing.");
      }
    }
  }

  /** The CDP and the pairs, if the card keeps to its columns. */
  private Optional<List<String>> byColumns(String card) {
    Matcher start = BEFORE_PAIRS.matcher(StringUtils.left(card, 20));
    if (!start.matches()) {
      return Optional.empty();
    }
    boolean numbered = SEQUENCE.matcher(StringUtils.substring(card, 70)).matches();
    return fields(
            StringUtils.substring(card, 20, numbered ? 70 : card.length()).stripTrailing(),
            5,
            RIGHT_ALIGNED)
        .map(
            pairs -> {
              List<String> values = new ArrayList<>(List.of(start.group(1)));
              values.addAll(pairs);
              // An odd field must be refused as a lone time, and not shift the CDP.
              if (pairs.size() % 2 == 1) {
                values.add("");
              }
              return values;
            });
  }

  private static boolean areApart(List<String> cells) {
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> cell.isEmpty() || Notation.isNumber(cell));
  }

  private static boolean isBlank(@Nullable String cell) {
    return cell == null || cell.isEmpty() || Notation.roughly(cell) == 0;
  }

  private void open(Map<Role, String> place, int line) {
    String own = place.getOrDefault(Role.INLINE, "");
    secondLine =
        secondLine == 0 && !own.isEmpty() && inline != null && !own.equals(inline)
            ? line
            : secondLine;
    inline = own.isEmpty() ? inline : own;
    allHaveCoordinates &= !isBlank(place.get(Role.X)) || !isBlank(place.get(Role.Y));
    allHaveLines &= !isBlank(own) && !isBlank(place.get(Role.CROSSLINE));
    cdp = Notation.roughly(place.getOrDefault(Role.CDP, ""));
    begin(place, line);
  }

  @Override
  Heading heading() {
    if (allHaveCoordinates) {
      return Heading.of(Key.COORDINATES);
    }
    if (secondLine > 0 && !allHaveLines) {
      throw fault(
          secondLine,
          "the cards of another seismic line begin. Keep those of one line, or give every function"
              + " an SPNT with its x and y.");
    }
    return Heading.of(secondLine > 0 ? Key.LINES : Key.CDP_NUMBER);
  }
}
