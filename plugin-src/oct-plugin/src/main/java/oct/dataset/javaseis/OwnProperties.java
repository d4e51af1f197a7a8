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
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.format.Carried;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * The product's entries in CustomProperties: what of a framework JavaSeis has no place for. Each is
 * one typed value, since pieseis and TeaSeis.jl open no dataset that has a list or an unknown
 * parset there. Version 1 kept them in a parset of their own, and is still read.
 */
final class OwnProperties {
  private static final int VERSION = 2;
  private static final String VERSION_1_PARSET = "OCT";

  private static final String MARK = "OCT_";
  private static final String VERSION_ENTRY = MARK + "Version";
  private static final String ATTACHMENT = MARK + "Attachment_";

  /** A property that starts so is evidently ours, and is stored under its own name. */
  private static final String NOTE = "oct.";

  private static final String OTHER_PROPERTY = MARK + "Property_";

  /** Numbers that belong together, and the name of the list that they were in version 1. */
  private record Numbers(String listName, List<String> names) {
    static Numbers of(String listName, String... names) {
      return new Numbers(listName, Stream.of(names).map(MARK::concat).toList());
    }

    <T> void write(List<T> values, BiConsumer<String, T> entries) {
      for (int i = 0; i < names.size(); i++) {
        entries.accept(names.get(i), values.get(i));
      }
    }
  }

  private static final Numbers SECONDS = Numbers.of("Seconds", "Interval", "Start");
  private static final Numbers GRID_VECTORS =
      Numbers.of("GridVectors", "OriginX", "OriginY", "AlongX", "AlongY", "AcrossX", "AcrossY");
  private static final Numbers GRID_LINES =
      Numbers.of("GridLines", "Crosslines", "Inlines", "FirstCrossline", "FirstInline");

  /**
   * Whatever some reader of parsets might change is stored as % and four hexadecimal digits. A
   * space would need quotes, which pieseis drops from a copy.
   */
  private static final String UNSAFE = " %\"'\\&<>";

  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{4})?");

  private final Path dataset;
  private final boolean nested;
  private final Parset own;

  OwnProperties(Path dataset, Parset custom) {
    this.dataset = dataset;
    // With both forms, the flat entries are leftovers that a writer of version 1 has passed on.
    nested = custom.childNames().contains(VERSION_1_PARSET);
    own = nested ? custom.child(VERSION_1_PARSET) : custom;
    String version = nested ? "Version" : VERSION_ENTRY;
    if (own.names().contains(version) && own.integer(version) > VERSION) {
      throw Faults.in(dataset, "a newer version of this program wrote it. Use that version.");
    }
  }

  /** Whether a child of CustomProperties is ours, in any version. */
  static boolean isOwn(String name) {
    return name.equals(VERSION_1_PARSET) || name.startsWith(MARK) || name.startsWith(NOTE);
  }

  Map<String, String> properties() {
    Parset stored = nested ? own.child("Properties") : own;
    Map<String, String> properties = new HashMap<>();
    for (String entry : stored.names()) {
      nameIn(entry, entry.startsWith(NOTE) ? "" : OTHER_PROPERTY)
          .ifPresent(name -> properties.put(name, unescape(stored.text(entry))));
    }
    return properties;
  }

  Map<String, Path> attachments() {
    Map<String, Path> attachments = new HashMap<>();
    for (String entry : (nested ? own.child("Attachments") : own).names()) {
      nameIn(entry, ATTACHMENT)
          .ifPresent(name -> attachments.put(name, JavaSeisFolder.attachment(dataset, name)));
    }
    return attachments;
  }

  /** The name that an entry stands for, if it is of the kind that has this prefix. */
  private Optional<String> nameIn(String entry, String flatPrefix) {
    String prefix = nested ? "" : flatPrefix;
    return entry.startsWith(prefix)
        ? Optional.of(unescape(entry.substring(prefix.length())))
        : Optional.empty();
  }

  private boolean has(Numbers numbers) {
    return own.names().contains(nested ? numbers.listName : numbers.names.get(0));
  }

  private <T> List<T> read(Numbers numbers, Function<String, T> parser) {
    return nested
        ? own.list(numbers.listName, numbers.names.size(), parser)
        : numbers.names.stream().map(name -> own.list(name, 1, parser).get(0)).toList();
  }

  Optional<BinGrid> grid() {
    if (!has(GRID_VECTORS)) {
      return Optional.empty();
    }
    List<Double> vectors = read(GRID_VECTORS, Double::valueOf);
    List<Integer> lines = read(GRID_LINES, Integer::valueOf);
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
    if (!has(SECONDS)) {
      return time;
    }
    List<Double> seconds = read(SECONDS, Double::valueOf);
    boolean same =
        Math.abs(seconds.get(0) - time.interval()) <= 1e-12 * time.interval()
            && Math.abs(seconds.get(1) - time.start()) <= 1e-12 * Math.abs(time.start());
    return same ? new TimeAxis(time.count(), seconds.get(0), seconds.get(1)) : time;
  }

  static void write(Framework framework, ParameterSet custom) {
    custom.setInt(VERSION_ENTRY, VERSION);
    SECONDS.write(
        List.of(framework.time().interval(), framework.time().start()), custom::setDouble);
    framework.binGrid().ifPresent(grid -> write(grid, custom));
    Map<String, String> properties = new TreeMap<>(framework.properties());
    properties.remove(Carried.CUSTOM_PROPERTIES.key());
    properties.remove(Carried.SU_BYTE_ORDER.key());
    properties.forEach(
        (name, value) ->
            custom.setString(
                (name.startsWith(NOTE) ? "" : OTHER_PROPERTY) + escape(name), escape(value)));
    new TreeSet<>(framework.attachments().keySet())
        .forEach(name -> custom.setBoolean(ATTACHMENT + escape(name), true));
  }

  private static void write(BinGrid grid, ParameterSet custom) {
    GRID_VECTORS.write(
        Stream.of(grid.origin(), grid.alongInline(), grid.acrossInline())
            .flatMap(vector -> Stream.of(vector.x(), vector.y()))
            .toList(),
        custom::setDouble);
    GRID_LINES.write(
        List.of(grid.crosslines(), grid.inlines(), grid.firstCrossline(), grid.firstInline()),
        custom::setInt);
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
