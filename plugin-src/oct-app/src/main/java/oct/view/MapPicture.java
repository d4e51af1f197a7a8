package oct.view;

import java.util.List;
import oct.survey.BinGrid;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * Values over the survey: in the cells of a grid, or at points.
 *
 * @param label what the values are, with their unit
 * @param unit that of the coordinates
 * @param values little-endian floats in Base64, crossline fastest. NaN is an empty cell.
 */
public record MapPicture(
    String label, String unit, @Nullable BinGrid cells, String values, List<Point> points) {
  public record Point(Vector2 at, double value) {}

  static MapPicture of(String label, String unit, BinGrid cells, float[] values) {
    return new MapPicture(label, unit, cells, TracePanel.base64(values), List.of());
  }

  static MapPicture of(String label, String unit, List<Point> points) {
    return new MapPicture(label, unit, null, "", points);
  }
}
