package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A report or a part of one, read as its reader would: by titles, tick marks and colour bars. */
record ReportPage(Node node) {
  static ReportPage read(Path file) {
    try {
      return new ReportPage(
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(e);
    }
  }

  List<ReportPage> all(String path) {
    try {
      var found =
          (NodeList)
              XPathFactory.newInstance().newXPath().evaluate(path, node, XPathConstants.NODESET);
      return IntStream.range(0, found.getLength())
          .mapToObj(found::item)
          .map(ReportPage::new)
          .toList();
    } catch (XPathExpressionException e) {
      throw new AssertionError(e);
    }
  }

  List<String> texts(String path) {
    return all(path).stream().map(part -> part.node.getTextContent()).toList();
  }

  String text(String path) {
    return String.join("\n", texts(path));
  }

  List<String> figures() {
    return texts("//figure//h3");
  }

  /** A panel, from 1, of the first figure whose title starts so. */
  ReportPage panel(String figure, int number) {
    List<ReportPage> found =
        all("//figure[starts-with(.//h3, '" + figure + "')]//g[@class='panel'][" + number + "]");
    assertThat(found).as("%s among %s", figure, figures()).isNotEmpty();
    return found.get(0);
  }

  /** The number in the headline whose words hold these. */
  double headline(String words) {
    return Double.parseDouble(
        text("//li[contains(., '" + words + "')]/strong").replaceAll("[^-.\\d]", ""));
  }

  Plot plot() {
    ReportPage bar = all("(. | following-sibling::g)/g[image]").stream().findFirst().orElse(this);
    return new Plot(
        image("svg/image"),
        ticks("text[not(@class)]", "x", 0),
        ticks("text[@class='end']", "y", -4),
        Double.parseDouble(text("svg/@width")),
        Double.parseDouble(text("svg/@height")),
        bar);
  }

  /** From a value to its pixel, by the first and the last tick. */
  private DoubleUnaryOperator ticks(String path, String along, double shift) {
    List<ReportPage> marks = all(path);
    double[] values = marks.stream().mapToDouble(mark -> number(mark.text("."))).toArray();
    double[] pixels = marks.stream().mapToDouble(mark -> number(mark.text("@" + along))).toArray();
    int last = values.length - 1;
    double slope = (pixels[last] - pixels[0]) / (values[last] - values[0]);
    return value -> shift + pixels[0] + slope * (value - values[0]);
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace('−', '-'));
  }

  private BufferedImage image(String path) {
    String uri = text(path + "/@href");
    try {
      return ImageIO.read(
          new ByteArrayInputStream(
              Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A panel's picture, on its axes. */
  record Plot(
      BufferedImage picture,
      DoubleUnaryOperator x,
      DoubleUnaryOperator y,
      double width,
      double height,
      ReportPage bar) {
    private int colourAt(double across, double down) {
      return picture.getRGB(
          (int) (x.applyAsDouble(across) / width * picture.getWidth()),
          (int) (y.applyAsDouble(down) / height * picture.getHeight()));
    }

    boolean isEmptyAt(double across, double down) {
      return colourAt(across, down) >>> 24 == 0;
    }

    /** The value that the colour bar gives to the colour at a point. */
    double valueAt(double across, double down) {
      BufferedImage ramp = bar.image("image");
      int colour = colourAt(across, down);
      double row =
          IntStream.range(0, ramp.getHeight())
              .filter(i -> ramp.getRGB(0, i) == colour)
              .average()
              .orElse(Double.NaN);
      DoubleUnaryOperator pixel = bar.ticks("g/text[@class='start']", "y", -4);
      double zero = pixel.applyAsDouble(0);
      return ((row + 0.5) / ramp.getHeight() * height - zero) / (pixel.applyAsDouble(1) - zero);
    }
  }
}
