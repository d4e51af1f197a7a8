package oct.dataset.sps;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.dataset.text.Lines;
import oct.dataset.text.Notation;
import oct.dataset.text.Row;
import org.apache.commons.lang3.StringUtils;

/**
 * The two layouts of SPS records. Each gives the last column of every field, in the standard's
 * order.
 */
enum SpsLayout {
  REVISION_2_1(
      List.of(1, 11, 21, 24, 26, 30, 34, 38, 40, 46, 55, 65, 71),
      List.of(1, 7, 15, 16, 17, 27, 37, 38, 43, 48, 49, 59, 69, 79, 80)),
  REVISION_0(
      List.of(1, 17, 25, 26, 28, 32, 36, 40, 42, 46, 55, 65, 71),
      List.of(1, 7, 11, 12, 13, 29, 37, 38, 42, 46, 47, 63, 71, 79, 80));

  private static final int CARD = 80;

  /** Up to the northing. With fewer cells, marks in a line are no spreadsheet's. */
  private static final int FEWEST_CELLS = 12;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Integer> ofPoints;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Integer> ofRelations;

  SpsLayout(List<Integer> ofPoints, List<Integer> ofRelations) {
    this.ofPoints = ofPoints;
    this.ofRelations = ofRelations;
  }

  /**
   * The fields of a record. Headers often name the wrong revision, so the columns decide. A
   * spreadsheet may have put the whole line in one cell, or each field in its own.
   */
  static List<String> fieldsOf(String line) {
    Row row = Row.of(line);
    if (row.delimited() && row.cells().size() >= FEWEST_CELLS && row.cells().get(0).length() == 1) {
      return Stream.concat(
              row.cells().stream()
                  .map(cell -> Notation.isNumber(cell) ? cell.replace(" ", "") : cell),
              Stream.generate(() -> ""))
          .limit(REVISION_0.ofRelations.size())
          .toList();
    }
    String card = StringUtils.rightPad(Lines.card(StringUtils.stripStart(line, " \t\",;")), CARD);
    boolean isRelation = card.regionMatches(true, 0, "X", 0, 1);
    // Numbers end in the last column of their field.
    boolean isNewer =
        isRelation
            ? IntStream.of(15, 27, 43, 48, 59, 69)
                .allMatch(column -> card.charAt(column - 1) != ' ')
            : card.charAt(20) != ' ' && card.startsWith("  ", 21);
    SpsLayout layout = isNewer ? REVISION_2_1 : REVISION_0;
    List<Integer> ends = isRelation ? layout.ofRelations : layout.ofPoints;
    return IntStream.range(0, ends.size())
        .mapToObj(i -> card.substring(i == 0 ? 0 : ends.get(i - 1), ends.get(i)).strip())
        .toList();
  }
}
