package oct.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import oct.dataset.format.Carried;
import oct.qc.Census;
import oct.qc.Folds;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.TimeAxis;

/** What {@code oct info} shows to a person. */
final class InfoText {
  private final PrintWriter out;
  private final Framework framework;
  private final String unit;

  InfoText(PrintWriter out, Framework framework) {
    this.out = out;
    this.framework = framework;
    this.unit = framework.unit().symbol();
  }

  void printDescription(Path file, String format) {
    TimeAxis time = framework.time();
    line("File", file.toString());
    line("Format", format);
    line(
        "Time",
        (time.count() + " samples, " + number(1000 * time.interval()) + " ms apart, ")
            + (span(1000 * time.start(), 1000 * time.end()) + " ms"));
    for (Axis axis : framework.axes()) {
      String values = axis.logicalOrigin() + " to " + axis.logicalAt(axis.length() - 1);
      line("Axis", axis.label() + ": " + axis.length() + ", numbered " + values);
    }
    line("Length unit", words(framework.unit()));
    Binning.of(framework).ifPresent(this::printGrid);
    Carried.without(framework.properties())
        .forEach((name, value) -> line("Property", name + " = " + value));
    new TreeSet<>(framework.attachments().keySet()).forEach(name -> line("Attachment", name));
    Carried.TEXT_HEADER.in(framework).stream()
        .flatMap(String::lines)
        .filter(card -> !card.matches("C? *\\d*"))
        .forEach(card -> line("Text header", card));
  }

  private void printGrid(Binning binning) {
    BinGrid grid = binning.bins();
    line("Bin grid", binning.lines());
    line(
        "",
        String.format(
            Locale.ROOT,
            "%s by %s %s, the first at %s, %s; inlines run at %.2f degrees",
            number(grid.alongInline().length(), 6),
            number(grid.acrossInline().length(), 6),
            unit,
            number(grid.origin().x()),
            number(grid.origin().y()),
            grid.alongInline().azimuth()));
  }

  void printCensus(Census census) {
    String kinds =
        Arrays.stream(Census.Kind.values())
            .filter(kind -> census.count(kind) > 0 || kind.compareTo(Census.Kind.DEAD) <= 0)
            .map(kind -> census.count(kind) + " " + words(kind))
            .collect(Collectors.joining(", "));
    line("Traces", census.traces() + ": " + kinds);
    if (census.muted() > 0) {
      line("Muted", census.muted() + " live traces begin or end with zeros");
    }
    if (census.repeats().count() > 0) {
      String about = census.repeats().isEstimate() ? "about " : "";
      line(
          "Duplicates",
          about + census.repeats().count() + " live traces repeat a source and receiver");
    }
    line("Frames", census.filledFrames() + " of " + framework.frameCount() + " hold traces");
    census
        .ranges()
        .forEach(
            (quantity, range) ->
                line(label(quantity), range(quantity, range.getMin(), range.getMax(), census)));
    Folds bins = census.folds();
    IntSummaryStatistics folds = bins.folds();
    if (folds.getCount() > 0) {
      line(
          "Fold",
          String.format(
              Locale.ROOT,
              "%d to %d, mean %.1f, over %s%d %s",
              folds.getMin(),
              folds.getMax(),
              folds.getAverage(),
              bins.isEstimate() ? "a sample of about " : "",
              bins.bins(),
              bins.binning()));
    }
  }

  private String range(Census.Quantity quantity, double least, double most, Census census) {
    String hundredths = span(Math.rint(100 * least) / 100, Math.rint(100 * most) / 100);
    return switch (quantity) {
      case AMPLITUDE ->
          String.format(Locale.ROOT, "%.6g to %.6g, rms %.6g", least, most, census.rms());
      case AZIMUTH -> hundredths + " degrees";
      case INLINE, CROSSLINE, CDP, FIELD_RECORD -> hundredths;
      default -> hundredths + " " + unit;
    };
  }

  void printWarnings(List<String> warnings) {
    warnings.forEach(warning -> line("Warning", warning));
    out.flush();
  }

  private void line(String label, String text) {
    // What a file holds must not steer the terminal.
    out.println(String.format(Locale.ROOT, "%-14s%s", label, text.replaceAll("\\p{Cc}", " ")));
  }

  private static String label(Census.Quantity quantity) {
    String words = words(quantity);
    return quantity == Census.Quantity.CDP ? "CDP" : quantity.name().charAt(0) + words.substring(1);
  }

  private static String words(Enum<?> name) {
    return name.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String span(double first, double last) {
    return number(first) + " to " + number(last);
  }

  private static String number(double value) {
    return number(value, 11);
  }

  private static String number(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
