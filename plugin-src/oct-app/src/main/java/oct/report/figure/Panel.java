package oct.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import oct.survey.Vector2;

/** One plot: a title, two axes, and layers that are drawn in the order in which they were added. */
public final class Panel {
  /** Wiggles and dots are drawn this much finer than the page, for sharp screens and for print. */
  private static final int FINE = 2;

  private final String title;
  private final Scale x;
  private final Scale y;
  private final List<Function<Rectangle, Markup>> layers = new ArrayList<>();
  private final Map<String, Ink> legend = new LinkedHashMap<>();
  private Optional<Colours> colours = Optional.empty();
  private Optional<Double> shape = Optional.empty();
  private boolean gaps;

  public Panel(String title, Scale x, Scale y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** Fixes the width over the height, as a map needs. */
  public Panel shaped(double widthOverHeight) {
    shape = Optional.of(widthOverHeight);
    return this;
  }

  /** Fills the panel with a raster. */
  public Panel image(Raster raster, Colours with) {
    colours = Optional.of(with);
    gaps = raster.hasGaps();
    layers.add(
        box ->
            Markup.of(
                "<rect width='%s' height='%s' fill='%s'/>%s",
                box.width(),
                box.height(),
                with.palette().gap(),
                raster.image(with, box.width(), box.height())));
    return this;
  }

  /** Traces that span the vertical axis, and swing so far along the other at the clip. */
  public Panel wiggles(List<Wiggle> traces, double clip, double swing) {
    layers.add(
        box -> {
          int rows = (int) (FINE * box.height());
          Raster ink = new Raster((int) (FINE * box.width()), rows);
          double perClip = ink.columns() * swing / (x.to() - x.from());
          for (Wiggle trace : traces) {
            // On the edge of a pixel of the page, every zero line is equally dark.
            double centre = FINE * Math.rint(box.width() * x.share(trace.place()));
            trace.draw(ink, rows, centre, clip, perClip);
          }
          return ink.image(
              new Colours(Palette.GREY, Scale.of("", 0, 1)), box.width(), box.height());
        });
    return this;
  }

  /** Lines of the grid, at the ticks. */
  public Panel ruled() {
    layers.add(Rectangle::gridLines);
    return this;
  }

  /** A line through points. One with a name is listed in the legend. */
  public Panel line(String name, Ink ink, List<Vector2> points) {
    return add(
        name,
        ink,
        box ->
            Markup.of(
                "<polyline class='curve' stroke='%s' points='%s'/>",
                ink,
                points.stream()
                    .map(box::pixel)
                    .map(at -> Markup.of("%s,%s ", at.x(), at.y()))
                    .collect(Markup.joining())));
  }

  /** A dot at each point. They are a raster, whose size does not grow with their number. */
  public Panel dots(String name, Ink ink, List<Vector2> points) {
    return add(
        name,
        ink,
        box -> {
          List<Vector2> apart =
              points.stream()
                  .map(point -> box.pixel(point).times(FINE))
                  .map(at -> new Vector2(Math.rint(at.x()), Math.rint(at.y())))
                  .distinct()
                  .toList();
          Raster dots = new Raster((int) (FINE * box.width()), (int) (FINE * box.height()));
          apart.forEach(at -> dots.stamp(at, FINE * (apart.size() > 1500 ? 1.1 : 2)));
          return dots.image(ink, box.width(), box.height());
        });
  }

  /** A bar of that width from zero to each point. */
  public Panel bars(Ink ink, List<Vector2> points, double width) {
    layers.add(
        box ->
            points.stream()
                .map(
                    point -> {
                      Vector2 foot = box.pixel(new Vector2(point.x() - width / 2, 0));
                      Vector2 top = box.pixel(point.plus(new Vector2(width / 2, 0)));
                      return Markup.of(
                          "<path fill='%s' d='M%s %sV%sH%sV%sz'/>",
                          ink, foot.x(), foot.y(), top.y(), top.x(), foot.y());
                    })
                .collect(Markup.joining()));
    return this;
  }

  private Panel add(String name, Ink ink, Function<Rectangle, Markup> layer) {
    if (!name.isEmpty()) {
      legend.put(name, ink);
    }
    layers.add(layer);
    return this;
  }

  Optional<Colours> colours() {
    return colours;
  }

  boolean hasGaps() {
    return gaps;
  }

  boolean hasLegend() {
    return !legend.isEmpty();
  }

  double leftRoom() {
    return Rectangle.leftRoom(y);
  }

  /** The largest box of its shape within that room. */
  Rectangle boxWithin(double width, double height) {
    double ratio = shape.orElse(width / height);
    return new Rectangle(x, y, Math.min(width, height * ratio), Math.min(height, width / ratio));
  }

  /** The panel, with its box's corner at the origin. */
  Markup draw(Rectangle box) {
    return Markup.of(
        "<text class='title' y='-9'>%s</text><svg width='%s' height='%s'>%s</svg>%s%s",
        title,
        box.width(),
        box.height(),
        layers.stream().map(layer -> layer.apply(box)).collect(Markup.joining()),
        box.axes(),
        hasLegend() ? legend(box) : Markup.NONE);
  }

  private Markup legend(Rectangle box) {
    return Markup.of(
        "<text x='%s' y='%s'>%s</text>",
        box.width() / 2,
        box.height() + 56,
        legend.entrySet().stream()
            .map(
                entry ->
                    Markup.of(
                        "<tspan dx='12' style='fill:%s'>■</tspan> %s",
                        entry.getValue(), entry.getKey()))
            .collect(Markup.joining()));
  }
}
