package oct.surface;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import oct.survey.Vector2;

/** A surface as lines of text, for datasets and checkpoints. docs/layouts.md describes them. */
public final class SurfaceText {
  private static final String FAULTS = "faults ";

  private SurfaceText() {}

  public static String of(Surface surface) {
    StringBuilder text = new StringBuilder();
    line(text, "rise", surface.rise);
    for (Surface.Site site : surface.sites) {
      Vector2 place = site.station().place();
      line(
          text,
          site.station().isSource() ? "source" : "receiver",
          site.own(),
          place.x(),
          place.y(),
          site.elevation());
    }
    for (SmoothField field : surface.fields) {
      field
          .knots()
          .forEach(
              (knot, value) ->
                  line(text, "knot", value, field.spacing(), (double) knot.x(), (double) knot.y()));
    }
    if (!surface.faults().equals(FaultyStations.NONE)) {
      text.append(FAULTS).append(surface.faults().text()).append('\n');
    }
    return text.toString();
  }

  private static void line(StringBuilder text, String kind, Correction value, double... numbers) {
    text.append(kind).append(' ').append(value.delay()).append(' ').append(value.gain());
    DoubleStream.of(numbers).forEach(number -> text.append(' ').append(number));
    text.append('\n');
  }

  /**
   * The surface that gave the text.
   *
   * @throws IllegalArgumentException or IndexOutOfBoundsException if it is damaged
   */
  public static Surface parse(String text) {
    List<Surface.Site> sites = new ArrayList<>();
    Map<Double, SmoothField> fields = new LinkedHashMap<>();
    Correction rise = Correction.NONE;
    FaultyStations faults = FaultyStations.NONE;
    for (String line : text.lines().toList()) {
      if (line.startsWith(FAULTS)) {
        faults = FaultyStations.parse(line.substring(FAULTS.length()));
        continue;
      }
      String[] words = line.split(" ", -1);
      double[] n = Stream.of(words).skip(1).mapToDouble(Double::parseDouble).toArray();
      Correction value = new Correction(n[0], n[1]);
      switch (words[0]) {
        case "rise" -> rise = value;
        case "source", "receiver" ->
            sites.add(
                new Surface.Site(
                    new Station(words[0].equals("source"), new Vector2(n[2], n[3])), n[4], value));
        case "knot" ->
            fields
                .computeIfAbsent(n[2], spacing -> new SmoothField(spacing, new LinkedHashMap<>()))
                .knots()
                .put(new SmoothField.Knot((long) n[3], (long) n[4]), value);
        default -> throw new IllegalArgumentException("a line begins with " + words[0]);
      }
    }
    return new Surface(sites, List.copyOf(fields.values()), rise, faults);
  }

  /** A short name that differs whenever the surface does. */
  public static String digest(Surface surface) {
    return UUID.nameUUIDFromBytes(of(surface).getBytes(UTF_8)).toString();
  }
}
