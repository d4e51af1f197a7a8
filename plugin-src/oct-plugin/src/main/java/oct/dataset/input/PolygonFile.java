package oct.dataset.input;

import java.awt.geom.Path2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import oct.Faults;
import oct.dataset.text.Lines;
import oct.dataset.text.Notation;
import oct.dataset.text.Row;
import oct.survey.Vector2;

/** The corners of one polygon, as a table with an x and a y on each line. */
final class PolygonFile {
  private static final int LONGEST_LINE = 10_000;
  private static final int MOST_CORNERS = 100_000;
  private static final Pattern X =
      Pattern.compile("(?i)(\\w+[ _-])?(x|e|east|easting)([^a-z].*|coord.*)?");
  private static final Pattern Y =
      Pattern.compile("(?i)(\\w+[ _-])?(y|n|north|northing)([^a-z].*|coord.*)?");

  /** A number that is neither a year nor a block's. */
  private static final Pattern COORDINATE = Pattern.compile("[-+]?(\\d{5,}|\\d+[.,]\\d)[\\d.,]*+");

  private record Corner(String x, String y, int line) {}

  private final Path file;
  private final List<Corner> corners = new ArrayList<>();
  private List<String> heading = List.of();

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
    Lines.forEach(file, LONGEST_LINE, table::take);
    Path2D outline = table.outline();
    double edge = Vector2.SAME_STATION / 10;
    return point -> outline.intersects(point.x() - edge, point.y() - edge, 2 * edge, 2 * edge);
  }

  private void take(String text, int line) {
    Row row = Row.of(text);
    if (!row.isBlank() && column(row.cells(), X) >= 0 && column(row.cells(), Y) >= 0) {
      heading =
          row.cells().stream()
              .filter(cell -> row.delimited() || !cell.matches("[(\\[].*"))
              .toList();
    } else if (!row.isBlank() && !row.comment() && (!corners.isEmpty() || isCorner(row))) {
      corners.add(corner(row, line));
    }
    if (corners.size() > MOST_CORNERS) {
      throw Faults.in(file, "a polygon may have %,d corners. Simplify it.", MOST_CORNERS);
    }
  }

  // Titles come before the first corner, and may hold a number or two. A first corner with a
  // damaged cell must not pass for one, or the polygon would lose it without a word.
  private boolean isCorner(Row row) {
    if (!heading.isEmpty()) {
      return row.figures() > 0 && row.cells().size() <= heading.size();
    }
    boolean hasCoordinate = row.cells().stream().anyMatch(COORDINATE.asMatchPredicate());
    return (row.figures() > 1 && row.figures() == row.filled().size())
        || (hasCoordinate && row.cells().size() <= 2);
  }

  private Corner corner(Row row, int line) {
    List<String> cells =
        heading.isEmpty() || row.filled().size() == heading.size() ? row.filled() : row.cells();
    int x = heading.isEmpty() ? 0 : column(heading, X);
    int y = heading.isEmpty() ? 1 : column(heading, Y);
    if (heading.isEmpty()
        ? cells.size() != 2
        : cells.size() > heading.size() || cells.size() <= Math.max(x, y)) {
      throw Faults.in(
          file,
          "line %d has %d values. Give an x and a y on each line, or a heading that names the columns, such as \"id x y\".",
          line,
          cells.size());
    }
    return new Corner(cells.get(x), cells.get(y), line);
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
