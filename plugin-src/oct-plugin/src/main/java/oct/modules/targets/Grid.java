package oct.modules.targets;

import java.util.Arrays;
import java.util.List;
import oct.flow.Parameters;
import oct.modules.settings.Notes;
import oct.modules.settings.Numbers;
import oct.survey.BinGrid;
import oct.survey.Vector2;

/**
 * A regular output geometry: in each bin, every offset at every azimuth.
 *
 * @param azimuths from source to receiver at a positive offset, in degrees clockwise from +y
 */
record Grid(BinGrid bins, Offsets offsets, List<Double> azimuths) {
  /** Evenly spaced full offsets. A negative one points against the azimuth. */
  record Offsets(double first, double step, int count) {
    double at(int index) {
      return first + index * step;
    }
  }

  static Grid storedIn(Parameters notes) {
    double[] lines = numbers(notes, "grid-lines", 4);
    double[] offsets = numbers(notes, "grid-offsets", 3);
    return new Grid(
        new BinGrid(
            vector(notes, "grid-origin"),
            vector(notes, "grid-along-inline"),
            vector(notes, "grid-across-inline"),
            (int) lines[0],
            (int) lines[1],
            (int) lines[2],
            (int) lines[3]),
        new Offsets(offsets[0], offsets[1], (int) offsets[2]),
        Arrays.stream(notes.numbers("grid-azimuths").orElseThrow()).boxed().toList());
  }

  Notes notes() {
    return new Notes()
        .put("grid-origin", text(bins.origin()))
        .put("grid-along-inline", text(bins.alongInline()))
        .put("grid-across-inline", text(bins.acrossInline()))
        .put(
            "grid-lines",
            Numbers.exact(
                ",", bins.crosslines(), bins.inlines(), bins.firstCrossline(), bins.firstInline()))
        .put("grid-offsets", Numbers.exact(",", offsets.first, offsets.step, offsets.count))
        .put("grid-azimuths", Numbers.exact(",", azimuthArray()));
  }

  /** The options that ask for this grid. */
  String asOptions() {
    String options =
        new Notes()
            .put("origin", Numbers.coordinates(",", bins.origin().x(), bins.origin().y()))
            .put(
                "bin",
                Numbers.brief(",", bins.alongInline().length(), bins.acrossInline().length()))
            .put("bins", bins.crosslines() + "," + bins.inlines())
            .put("inline-azimuth", Numbers.brief("", bins.alongInline().azimuth()))
            .put(
                "offsets",
                Numbers.coordinates(
                    ":", offsets.first, offsets.at(offsets.count - 1), offsets.step))
            .put("azimuths", Numbers.brief(",", azimuthArray()))
            .asOptions();
    boolean toTheRight = bins.alongInline().left().dot(bins.acrossInline()) < 0;
    return toTheRight ? options + " (inlines advance to the right)" : options;
  }

  private double[] azimuthArray() {
    return azimuths.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static String text(Vector2 vector) {
    return Numbers.exact(",", vector.x(), vector.y());
  }

  private static Vector2 vector(Parameters notes, String name) {
    double[] pair = numbers(notes, name, 2);
    return new Vector2(pair[0], pair[1]);
  }

  private static double[] numbers(Parameters notes, String name, int count) {
    return notes.numbers(name).filter(numbers -> numbers.length == count).orElseThrow();
  }
}
