package oct.report.figure;

import java.util.List;
import oct.survey.Vector2;

/** The plotting area of a panel, in pixels from its top left corner, and the axes around it. */
record Rectangle(Scale x, Scale y, double width, double height) {
  private static final double LETTER = 7.3;
  private static final int BAR_GAP = 12;
  private static final int BAR_WIDTH = 12;

  /** The room that {@link #bar} takes to the right. */
  static final int BAR_ROOM = 84;

  Vector2 pixel(Vector2 point) {
    return new Vector2(width * x.share(point.x()), height * (1 - y.share(point.y())));
  }

  Markup gridLines() {
    return Markup.of(
        "<path class='grid' d='%s%s'/>",
        xTicks().stream()
            .map(tick -> Markup.of("M%s 0V%s", width * x.share(tick), height))
            .collect(Markup.joining()),
        ticksUp(y).stream()
            .map(tick -> Markup.of("M0 %sH%s", level(y, tick), width))
            .collect(Markup.joining()));
  }

  Markup axes() {
    return Markup.of(
        "<rect class='frame' width='%s' height='%s'/>%s"
            + "<text class='label' x='%s' y='%s'>%s</text>%s",
        width,
        height,
        xTicks().stream().map(this::xTick).collect(Markup.joining()),
        width / 2,
        height + 36,
        x.label(),
        upright(y, -1));
  }

  private List<Double> xTicks() {
    return x.ticks((int) (width / Math.max(48, 22 + widest(x.ticks(5)))));
  }

  private Markup xTick(double tick) {
    double at = width * x.share(tick);
    return Markup.of(
        "<path class='frame' d='M%s %sv4'/><text x='%s' y='%s'>%s</text>",
        at, height, at, height + 17, Scale.text(tick));
  }

  /** The colour bar, and under it the colour of gaps if there are any. */
  Markup bar(Colours colours, boolean gaps) {
    int steps = 400;
    Raster ramp = new Raster(1, steps);
    for (int row = 0; row < steps; row++) {
      ramp.set(0, row, 1 - row / (steps - 1.0));
    }
    return Markup.of(
        "<g transform='translate(%s)'>%s<rect class='frame' width='%s' height='%s'/>"
            + "<g transform='translate(%s)'>%s</g>%s</g>",
        width + BAR_GAP,
        ramp.image(new Colours(colours.palette(), Scale.of("", 0, 1)), BAR_WIDTH, height),
        BAR_WIDTH,
        height,
        BAR_WIDTH,
        upright(colours.scale(), 1),
        gaps ? swatch(colours.palette()) : Markup.NONE);
  }

  private Markup swatch(Palette palette) {
    return Markup.of(
        "<rect class='frame' style='fill:%s' y='%s' width='12' height='12'/>"
            + "<text class='start' x='17' y='%s'>no data</text>",
        palette.gap(), height + 25, height + 35);
  }

  /** The ticks and the label of a vertical scale, on its left (-1) or its right (1). */
  private Markup upright(Scale scale, int side) {
    List<Double> ticks = ticksUp(scale);
    return Markup.of(
        "%s<text class='label' transform='translate(%s %s)rotate(-90)'>%s</text>",
        ticks.stream()
            .map(
                tick ->
                    Markup.of(
                        "<path class='frame' d='M0 %sh%s'/><text class='%s' x='%s' y='%s'>%s</text>",
                        level(scale, tick),
                        4 * side,
                        side < 0 ? "end" : "start",
                        7 * side,
                        level(scale, tick) + 4,
                        Scale.text(tick)))
            .collect(Markup.joining()),
        side * (widest(ticks) + 18) + 4,
        height / 2,
        scale.label());
  }

  /** The room that a vertical axis takes to the left. */
  static double leftRoom(Scale y) {
    return 36 + Math.max(4 * LETTER, widest(y.ticks(8)));
  }

  private List<Double> ticksUp(Scale scale) {
    return scale.ticks((int) (height / 36));
  }

  private double level(Scale scale, double value) {
    return height * (1 - scale.share(value));
  }

  private static double widest(List<Double> ticks) {
    return LETTER * ticks.stream().mapToInt(tick -> Scale.text(tick).length()).max().orElse(1);
  }
}
