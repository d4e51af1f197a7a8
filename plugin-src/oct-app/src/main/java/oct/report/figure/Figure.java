package oct.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Panels of one size in a row. Neighbours that have the same colours share one colour bar.
 *
 * @param height the most that a panel's plotting area may have, in pixels
 */
public record Figure(String title, String caption, int height, List<Panel> panels) {
  private static final int WIDTH = 1160;
  private static final int ABOVE = 28;
  private static final int BETWEEN = 16;

  public Markup markup() {
    double margins =
        IntStream.range(0, panels.size())
            .mapToDouble(i -> panels.get(i).leftRoom() + rightRoom(i))
            .sum();
    double width = (WIDTH - margins) / panels.size();
    List<Rectangle> boxes = panels.stream().map(panel -> panel.boxWithin(width, height)).toList();
    double left = (WIDTH - margins - boxes.stream().mapToDouble(Rectangle::width).sum()) / 2;
    List<Markup> drawn = new ArrayList<>();
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      Rectangle box = boxes.get(i);
      left += panel.leftRoom();
      drawn.add(
          Markup.of(
              "<g class='panel' transform='translate(%s %s)'>%s%s</g>",
              left, ABOVE, panel.draw(box), hasBar(i) ? bar(panel, box) : Markup.NONE));
      left += box.width() + rightRoom(i);
    }
    double tallest = boxes.stream().mapToDouble(Rectangle::height).max().orElseThrow();
    return Markup.of(
        "<figure><figcaption><h3>%s</h3><p>%s</p></figcaption>"
            + "<svg role='img' aria-label='%s' viewBox='0 0 %s %s'>%s</svg></figure>\n",
        title,
        caption,
        title,
        WIDTH,
        ABOVE + tallest + (panels.stream().anyMatch(Panel::hasLegend) ? 64 : 44),
        drawn.stream().collect(Markup.joining()));
  }

  private Markup bar(Panel last, Rectangle box) {
    boolean gaps =
        panels.stream()
            .anyMatch(panel -> panel.colours().equals(last.colours()) && panel.hasGaps());
    return box.bar(last.colours().orElseThrow(), gaps);
  }

  private double rightRoom(int index) {
    return hasBar(index) ? Rectangle.BAR_ROOM + 8 : BETWEEN;
  }

  private boolean hasBar(int index) {
    return panels.get(index).colours().isPresent()
        && (index + 1 == panels.size()
            || !panels.get(index + 1).colours().equals(panels.get(index).colours()));
  }
}
