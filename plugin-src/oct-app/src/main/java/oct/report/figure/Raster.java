package oct.report.figure;

import edu.mines.jtk.dsp.SincInterpolator;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import oct.survey.Vector2;

/** Values in columns and rows, from the top left. NaN stands for no data. */
public final class Raster {
  /** More shades than the eye tells apart would only make the file larger. */
  private static final int SHADES = 127;

  private static final int ROWS_OF_A_TRACE = 640;

  /** A browser smooths what it enlarges, so cells are repeated up to this size to stay sharp. */
  private static final int SHARP = 720;

  private static final SincInterpolator SINC = new SincInterpolator();

  private final float[][] columns;
  private final int rows;

  /** A raster with no data yet. */
  public Raster(int columns, int rows) {
    this.columns = new float[columns][rows];
    this.rows = rows;
    Arrays.stream(this.columns).forEach(column -> Arrays.fill(column, Float.NaN));
  }

  /** Traces side by side, with an empty column for each that is missing. */
  public static Raster ofTraces(List<Optional<float[]>> traces) {
    Raster raster = new Raster(traces.size(), ROWS_OF_A_TRACE);
    for (int i = 0; i < traces.size(); i++) {
      if (traces.get(i).isPresent()) {
        raster.columns[i] = resampled(traces.get(i).get(), ROWS_OF_A_TRACE);
      }
    }
    return raster;
  }

  /** A trace's mean in each of so many equal spans between its first and last samples. */
  static float[] resampled(float[] samples, int count) {
    int parts = (samples.length + count - 1) / count;
    double step = (samples.length - 1.0) / (count * parts);
    float[] rows = new float[count];
    for (int i = 0; i < count * parts; i++) {
      rows[i / parts] += SINC.interpolate(samples.length, 1, 0, samples, (i + 0.5) * step) / parts;
    }
    return rows;
  }

  public int columns() {
    return columns.length;
  }

  public float get(int column, int row) {
    return columns[column][row];
  }

  public void set(int column, int row, double value) {
    columns[column][row] = (float) value;
  }

  /** The values that are not NaN. */
  public DoubleStream values() {
    return Arrays.stream(columns)
        .flatMapToDouble(column -> IntStream.range(0, rows).mapToDouble(row -> column[row]))
        .filter(value -> !Double.isNaN(value));
  }

  /** The values of a single row or column, at their places on an axis that it spans. */
  public List<Vector2> along(Scale axis) {
    int count = Math.max(columns.length, rows);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Vector2(
                    axis.from() + (axis.to() - axis.from()) * (i + 0.5) / count,
                    rows == 1 ? columns[i][0] : columns[0][rows - 1 - i]))
        .toList();
  }

  /** Marks the cells within a radius of a point. */
  void stamp(Vector2 centre, double radius) {
    double right = Math.min(centre.x() + radius, columns.length - 1);
    double bottom = Math.min(centre.y() + radius, rows - 1);
    for (int x = (int) Math.max(0, centre.x() - radius); x <= right; x++) {
      for (int y = (int) Math.max(0, centre.y() - radius); y <= bottom; y++) {
        if (centre.distanceTo(new Vector2(x, y)) <= radius) {
          columns[x][y] = 1;
        }
      }
    }
  }

  boolean hasGaps() {
    return values().count() < (long) columns.length * rows;
  }

  /** A PNG, transparent where there are no data, as an SVG image that fills the given box. */
  Markup image(Colours colours, double width, double height) {
    return image(colours.palette()::rgb, colours.scale(), width, height);
  }

  /** The same in one colour. */
  Markup image(Ink ink, double width, double height) {
    return image(share -> ink.rgb(), Scale.of("", 0, 1), width, height);
  }

  private Markup image(DoubleToIntFunction rgb, Scale scale, double width, double height) {
    int[] table = new int[SHADES + 1];
    Arrays.setAll(table, i -> rgb.applyAsInt(Math.min(1, i / (SHADES - 1.0))));
    var model = new IndexColorModel(8, table.length, table, 0, false, SHADES, DataBuffer.TYPE_BYTE);
    int wide = Math.max(1, SHARP / columns.length);
    int tall = Math.max(1, SHARP / rows);
    var image =
        new BufferedImage(
            wide * columns.length, tall * rows, BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] line = new byte[image.getWidth()];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns.length; column++) {
        double share = Math.max(0, Math.min(scale.share(columns[column][row]), 1));
        long shade = Double.isNaN(share) ? SHADES : Math.round(share * (SHADES - 1));
        Arrays.fill(line, wide * column, wide * (column + 1), (byte) shade);
      }
      for (int y = tall * row; y < tall * (row + 1); y++) {
        image.getRaster().setDataElements(0, y, line.length, 1, line);
      }
    }
    return Markup.of(
        "<image width='%s' height='%s' preserveAspectRatio='none' href='data:image/png;base64,%s'/>",
        width, height, Base64.getEncoder().encodeToString(png(image)));
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
