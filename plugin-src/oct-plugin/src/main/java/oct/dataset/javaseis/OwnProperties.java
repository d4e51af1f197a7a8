package oct.dataset.javaseis;

import edu.mines.jtk.util.ParameterSet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.Faults;
import oct.dataset.Carried;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** The product's parset in CustomProperties: what of a framework JavaSeis has no place for. */
final class OwnProperties {
  static final String NAME = "OCT";
  private static final int VERSION = 1;

  /** Whatever some reader of parsets might change is stored as % and four hexadecimal digits. */
  private static final String UNSAFE = "%\"'\\&<>";

  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{4})?");

  private final Path dataset;
  private final Parset own;

  OwnProperties(Path dataset, Parset custom) {
    this.dataset = dataset;
    this.own = custom.child(NAME);
    if (!own.names().isEmpty() && own.integer("Version") > VERSION) {
      throw Faults.in(dataset, "a newer version of this program wrote it. Use that version.");
    }
  }

  Map<String, String> properties() {
    Parset stored = own.child("Properties");
    Map<String, String> properties = new HashMap<>();
    stored.names().forEach(name -> properties.put(unescape(name), unescape(stored.text(name))));
    return properties;
  }

  Map<String, Path> attachments() {
    Map<String, Path> attachments = new HashMap<>();
    for (String stored : own.child("Attachments").names()) {
      String name = unescape(stored);
      attachments.put(name, JavaSeisFolder.attachment(dataset, name));
    }
    return attachments;
  }

  Optional<BinGrid> grid() {
    if (!own.names().contains("GridVectors")) {
      return Optional.empty();
    }
    List<Double> vectors = own.list("GridVectors", 6, Double::valueOf);
    List<Integer> lines = own.list("GridLines", 4, Integer::valueOf);
    return Optional.of(
        new BinGrid(
            new Vector2(vectors.get(0), vectors.get(1)),
            new Vector2(vectors.get(2), vectors.get(3)),
            new Vector2(vectors.get(4), vectors.get(5)),
            lines.get(0),
            lines.get(1),
            lines.get(2),
            lines.get(3)));
  }

  /** The times as they were before they became milliseconds, unless they have changed since. */
  TimeAxis exact(TimeAxis time) {
    if (!own.names().contains("Seconds")) {
      return time;
    }
    List<Double> seconds = own.list("Seconds", 2, Double::valueOf);
    boolean same =
        Math.abs(seconds.get(0) - time.interval()) <= 1e-12 * time.interval()
            && Math.abs(seconds.get(1) - time.start()) <= 1e-12 * Math.abs(time.start());
    return same ? new TimeAxis(time.count(), seconds.get(0), seconds.get(1)) : time;
  }

  static void write(Framework framework, ParameterSet custom) {
    ParameterSet own = custom.addParameterSet(NAME);
    own.setInt("Version", VERSION);
    own.setDoubles("Seconds", new double[] {framework.time().interval(), framework.time().start()});
    framework.binGrid().ifPresent(grid -> write(grid, own));
    ParameterSet properties = own.addParameterSet("Properties");
    Map<String, String> notes = new TreeMap<>(framework.properties());
    notes.remove(Carried.CUSTOM_PROPERTIES.key());
    notes.forEach((name, value) -> properties.setString(escapeName(name), escape(value)));
    ParameterSet attachments = own.addParameterSet("Attachments");
    new TreeSet<>(framework.attachments().keySet())
        .forEach(name -> attachments.setBoolean(escapeName(name), true));
  }

  private static void write(BinGrid grid, ParameterSet own) {
    Vector2 along = grid.alongInline();
    Vector2 across = grid.acrossInline();
    own.setDoubles(
        "GridVectors",
        new double[] {
          grid.origin().x(), grid.origin().y(), along.x(), along.y(), across.x(), across.y()
        });
    own.setInts(
        "GridLines",
        new int[] {grid.crosslines(), grid.inlines(), grid.firstCrossline(), grid.firstInline()});
  }

  private static String escapeName(String name) {
    return escape(name).replace(" ", "%0020");
  }

  /** A lone % stands for nothing, so that no name or value is empty. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.isEmpty() ? "%" : "");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || UNSAFE.indexOf(c) >= 0) {
        escaped.append('%').append(HexFormat.of().toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                match.group(1) == null
                    ? ""
                    : Matcher.quoteReplacement(
                        String.valueOf((char) HexFormat.fromHexDigits(match.group(1)))));
  }
}
