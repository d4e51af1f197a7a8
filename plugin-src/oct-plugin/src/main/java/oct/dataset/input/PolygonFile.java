package oct.dataset.input;

import java.awt.geom.Path2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.text.Lines;
import oct.dataset.text.Notation;
import oct.dataset.text.Records;
import oct.dataset.text.Row;
import oct.survey.Extent;
import oct.survey.Vector2;

/** The corners of one polygon, as a table with an x and a y on each line, or as Surfer's BLN. */
final class PolygonFile {
  private static final int LONGEST_LINE = 10_000;
  private static final int MOST_CORNERS = 100_000;
  private static final Pattern X =
      Pattern.compile("(?i)(\\w+[ _-])?(x|e|east|easting)([^a-z].*|coord.*)?");
  private static final Pattern Y =
      Pattern.compile("(?i)(\\w+[ _-])?(y|n|north|northing)([^a-z].*|coord.*)?");

  /** A number that is neither a year nor a block's. */
  private static final Pattern COORDINATE = Pattern.compile("[-+]?(\\d{5,}|\\d+[.,]\\d)[\\d.,]*+");

  /** A BLN's count of corners, its flag and its name. */
  private static final Pattern COUNT =
      Pattern.compile("[1-9]\\d{0,5}(\\.0*+)?(\t[01](\\.0*+)?(\t.*+)?)?");

  /** A row's cells for x and y, which are empty if it has too few, and how many it has. */
  private record Corner(String x, String y, int values, boolean mayBeCount, int line) {
    Vector2 roughly() {
      return new Vector2(Notation.roughly(x), Notation.roughly(y));
    }
  }

  private final Path file;
  private final List<Corner> corners = new ArrayList<>();
  private List<String> heading = List.of();
  private char mark = ' ';

  private PolygonFile(Path file) {
    this.file = file;
  }

  /** Tells the points that lie inside, or on an edge. */
  static Predicate<Vector2> read(Path file) {
    if (!Files.isRegularFile(file) || !Lines.isText(file)) {
      throw Faults.in(
          file, "there is no text file here. A polygon is a table with an x and a y on each line.");
    }
    PolygonFile table = new PolygonFile(file);
    Records.forEach(file, LONGEST_LINE, table::take);
    int mostValues = table.dropCount() ? 3 : 2;
    table.corners.forEach(corner -> table.check(corner, mostValues));
    Path2D outline = table.outline();
    double edge = Vector2.SAME_STATION / 10;
    return point -> outline.intersects(point.x() - edge, point.y() - edge, 2 * edge, 2 * edge);
  }

  private void take(String text, int line) {
    Row row = Row.of(text, mark, heading.size());
    if (row.isBlank()) {
      return;
    }
    if (row.numbers() < 2 && column(row.cells(), X) >= 0 && column(row.cells(), Y) >= 0) {
      heading =
          row.cells().stream()
              .filter(cell -> row.delimited() || !cell.matches("[(\\[].*"))
              .toList();
      mark = row.mark();
      // A number on a line of its own was a title.
      corners.removeIf(corner -> corner.values == 1);
    } else if (!row.comment() && (hasBegun() || isCorner(row) || mayBeCount(row))) {
      corners.add(corner(row, line));
    }
    if (corners.size() > MOST_CORNERS + 1) {
      throw Faults.in(file, "a polygon may have %,d corners. Simplify it.", MOST_CORNERS);
    }
  }

  private boolean hasBegun() {
    return !corners.isEmpty() && (corners.size() > 1 || corners.get(0).values > 1);
  }

  private boolean mayBeCount(Row row) {
    return heading.isEmpty() && COUNT.matcher(String.join("\t", row.filled())).matches();
  }

  // Titles come before the first corner, and may hold a number or two. A first corner with a
  // damaged cell must not pass for one, or the polygon would lose it without a word.
  private boolean isCorner(Row row) {
    if (!heading.isEmpty()) {
      return row.figures() > 0 && withoutOverflow(row).cells().size() <= heading.size();
    }
    boolean hasCoordinate = row.cells().stream().anyMatch(COORDINATE.asMatchPredicate());
    return (row.figures() > 1 && row.figures() == row.filled().size())
        || (hasCoordinate && row.cells().size() <= 2);
  }

  /** A remark in the last column may hold spaces and marks. */
  private Row withoutOverflow(Row row) {
    int last = heading.size() - 1;
    return last == column(heading, X) || last == column(heading, Y) || row.numbers() < 2
        ? row
        : row.endingInText(heading.size());
  }

  private Corner corner(Row row, int line) {
    List<String> cells =
        heading.isEmpty() || row.filled().size() == heading.size()
            ? row.filled()
            : withoutOverflow(row).cells();
    int x = heading.isEmpty() ? 0 : column(heading, X);
    int y = heading.isEmpty() ? 1 : column(heading, Y);
    if (!heading.isEmpty() && (cells.size() > heading.size() || cells.size() <= Math.max(x, y))) {
      throw miscounted(line, cells.size());
    }
    return new Corner(
        cells.get(x),
        y < cells.size() ? cells.get(y) : "",
        heading.isEmpty() ? cells.size() : 2,
        mayBeCount(row),
        line);
  }

  private void check(Corner corner, int mostValues) {
    if (corner.values < 2 || corner.values > mostValues) {
      throw miscounted(corner.line, corner.values);
    }
  }

  private BadInputException miscounted(int line, int values) {
    return Faults.in(
        file,
        "line %d has %d values. Give an x and a y on each line, or a heading that names the columns, such as \"id x y\".",
        line,
        values);
  }

  /** Removes a BLN's first line, which may look like a corner, and tells whether there was one. */
  private boolean dropCount() {
    if (corners.size() < 4 || !corners.get(0).mayBeCount) {
      return false;
    }
    Corner first = corners.get(0);
    List<Corner> rest = corners.subList(1, corners.size());
    int count = (int) Notation.roughly(first.x);
    boolean isBln = file.toString().toLowerCase(Locale.ROOT).endsWith(".bln");
    boolean closes =
        count >= 3
            && count <= rest.size()
            && rest.get(0).roughly().equals(rest.get(count - 1).roughly());
    if (first.values == 1 && !isBln && !closes && count != rest.size()) {
      // Only a title, such as a year.
      corners.remove(0);
      return false;
    }
    if (first.values == 2 && !isBln && !closes && !liesFar(first, rest)) {
      if (count == rest.size() && !first.roughly().equals(rest.get(count - 1).roughly())) {
        throw Faults.in(
            file,
            "line %d may be a corner, or a BLN's count of corners. Put the heading \"x y\" above a corner, or remove a count.",
            first.line);
      }
      return false;
    }
    if (count != rest.size()) {
      throw count < rest.size() && rest.get(count).mayBeCount
          ? Faults.in(
              file, "line %d begins a second polygon. Keep one in a file.", rest.get(count).line)
          : Faults.in(
              file,
              "line %d announces %d corners, as a BLN does, but %d follow. Mend the count or, if the line is a corner,"
                  + " put a heading above it that names the columns, such as \"x y\".",
              first.line,
              count,
              rest.size());
    }
    corners.remove(0);
    return true;
  }

  /** Much farther from the other corners than they are from each other. */
  private static boolean liesFar(Corner first, List<Corner> rest) {
    Extent others = new Extent();
    rest.stream()
        .filter(corner -> !corner.mayBeCount)
        .map(Corner::roughly)
        .forEach(others::include);
    return !others.isEmpty()
        && first.roughly().distanceTo(others.low()) > 10 * others.span().length();
  }

  private static int column(List<String> names, Pattern name) {
    return IntStream.range(0, names.size())
        .filter(i -> name.matcher(names.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  private Path2D outline() {
    List<Vector2> points = pointsIn(Notation.POINT);
    List<Vector2> others = pointsIn(Notation.COMMA);
    if (points.size() == others.size()
        && !points.equals(others)
        && corners.stream().anyMatch(corner -> (corner.x + corner.y).contains(","))) {
      throw Faults.in(
          file,
          "its commas may mark thousands or decimals. Save it without thousands separators, or with decimal points.");
    }
    points = others.size() > points.size() ? others : points;
    if (points.size() < corners.size()) {
      Corner bad = corners.get(points.size());
      throw Faults.in(
          file,
          "line %d: \"%s\" and \"%s\" are not an x and a y. Mend the line, or put # before it.",
          bad.line,
          bad.x,
          bad.y);
    }
    if (points.stream().distinct().count() < 3) {
      throw Faults.in(
          file, "a polygon needs three corners or more. Give an x and a y on each line.");
    }
    Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    outline.moveTo(points.get(0).x(), points.get(0).y());
    points.forEach(point -> outline.lineTo(point.x(), point.y()));
    outline.closePath();
    return outline;
  }

  /** Up to the first that cannot be read so. */
  private List<Vector2> pointsIn(Notation notation) {
    return corners.stream()
        .map(corner -> new Vector2(notation.parse(corner.x), notation.parse(corner.y)))
        .takeWhile(point -> point.length() < 1e12)
        .toList();
  }
}
