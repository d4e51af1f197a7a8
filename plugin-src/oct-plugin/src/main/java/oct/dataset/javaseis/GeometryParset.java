package oct.dataset.javaseis;

import edu.mines.jtk.util.ParameterSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import oct.survey.BinGrid;
import oct.survey.LengthUnit;
import oct.survey.Vector2;

/** The parset in which SeisSpace keeps a survey's unit, and its bin grid as three corners. */
final class GeometryParset {
  static final String NAME = "Geometry";

  private static final int FEET = 1;
  private static final int METRES = 3;

  /** SeisSpace marks unset numbers with 2139081118 or 3.4e38. */
  private static final double UNSET = 2e9;

  private static final List<String> LINES = List.of("minILine", "maxILine", "minXLine", "maxXLine");
  private static final List<String> CORNERS = List.of("ILine1Start", "ILine1End", "XLine1End");

  private static final Pattern WRITTEN =
      Pattern.compile("units|threeD|(min|max|dCdp)[IX]Line|n[IX]Lines|[xy][IX]Line1(Start|End)");

  private GeometryParset() {}

  static Optional<LengthUnit> unit(Parset geometry) {
    double code = value(geometry, "units");
    if (code == FEET) {
      return Optional.of(LengthUnit.FEET);
    }
    return code == METRES ? Optional.of(LengthUnit.METRES) : Optional.empty();
  }

  /** The grid, which is {@code exact} unless another program has changed the corners since. */
  static Optional<BinGrid> grid(Parset geometry, Optional<BinGrid> exact) {
    List<Double> lines = LINES.stream().map(name -> value(geometry, name)).toList();
    List<Vector2> corners =
        CORNERS.stream()
            .map(name -> new Vector2(value(geometry, "x" + name), value(geometry, "y" + name)))
            .toList();
    if (exact.isPresent()
        && lines.equals(lines(exact.get()).stream().map(Integer::doubleValue).toList())
        && inFloats(corners).equals(inFloats(corners(exact.get())))) {
      return exact;
    }
    double inlineSteps = lines.get(1) - lines.get(0);
    double crosslineSteps = lines.get(3) - lines.get(2);
    Vector2 origin = corners.get(0);
    Vector2 along = corners.get(1).minus(origin).times(1 / crosslineSteps);
    Vector2 across = corners.get(2).minus(origin).times(1 / inlineSteps);
    if (inlineSteps == 0) {
      across = along.left();
    } else if (crosslineSteps == 0) {
      along = across.left().times(-1);
    }
    double area = Math.abs(along.left().dot(across));
    boolean usable =
        area > 0
            && Double.isFinite(area)
            && Math.min(inlineSteps, crosslineSteps) >= 0
            && Math.max(inlineSteps, crosslineSteps) < UNSET;
    return usable
        ? Optional.of(
            new BinGrid(
                origin,
                along,
                across,
                (int) crosslineSteps + 1,
                (int) inlineSteps + 1,
                lines.get(2).intValue(),
                lines.get(0).intValue()))
        : Optional.empty();
  }

  /** The number, or NaN if it is missing or unset. */
  private static double value(Parset geometry, String name) {
    double value = geometry.optionalText(name).isPresent() ? geometry.number(name) : Double.NaN;
    return Math.abs(value) < UNSET ? value : Double.NaN;
  }

  static boolean hasOnlyWhatIsWritten(Parset geometry) {
    return geometry.children().isEmpty()
        && geometry.names().stream().allMatch(WRITTEN.asMatchPredicate());
  }

  static void write(LengthUnit unit, Optional<BinGrid> grid, ParameterSet geometry) {
    geometry.setInt("units", unit == LengthUnit.FEET ? FEET : METRES);
    grid.ifPresent(bins -> write(bins, geometry));
  }

  private static void write(BinGrid grid, ParameterSet geometry) {
    for (int i = 0; i < LINES.size(); i++) {
      geometry.setInt(LINES.get(i), lines(grid).get(i));
    }
    for (int i = 0; i < CORNERS.size(); i++) {
      geometry.setFloat("x" + CORNERS.get(i), (float) corners(grid).get(i).x());
      geometry.setFloat("y" + CORNERS.get(i), (float) corners(grid).get(i).y());
    }
    geometry.setInt("nILines", grid.inlines());
    geometry.setInt("nXLines", grid.crosslines());
    geometry.setFloat("dCdpILine", (float) grid.alongInline().length());
    geometry.setFloat("dCdpXLine", (float) grid.acrossInline().length());
    geometry.setInt("threeD", grid.inlines() > 1 ? 1 : 0);
  }

  private static List<Integer> lines(BinGrid grid) {
    return List.of(
        grid.firstInline(),
        grid.firstInline() + grid.inlines() - 1,
        grid.firstCrossline(),
        grid.firstCrossline() + grid.crosslines() - 1);
  }

  private static List<Vector2> corners(BinGrid grid) {
    return List.of(
        grid.origin(), grid.centre(grid.crosslines() - 1, 0), grid.centre(0, grid.inlines() - 1));
  }

  private static List<Vector2> inFloats(List<Vector2> points) {
    return points.stream().map(point -> new Vector2((float) point.x(), (float) point.y())).toList();
  }
}
