package oct.report.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import oct.qc.Quantiles;
import oct.report.figure.Scale;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The offsets and azimuths by which both datasets are sorted: the output's own where it is regular.
 *
 * @param azimuths each stands for the sector of directions, either way, that are nearest to it
 * @param signed whether an offset against its sector's azimuth is negative
 */
public record OffsetClasses(
    List<Double> azimuths, boolean signed, double first, double step, int count) {
  private static final int MOST_AZIMUTHS = 18;
  private static final int MOST_STEPS = 256;
  private static final int IRREGULAR_STEPS = 32;

  /** In degrees. Rounded coordinates turn a short offset by about this much. */
  private static final double SAME_AZIMUTH = 1.5;

  public static OffsetClasses of(List<Position> output, Bins bins) {
    double inline = bins.grid().alongInline().azimuth();
    List<Double> found = azimuthsOf(output);
    boolean regular = !found.isEmpty() && found.size() <= (bins.isLine() ? 1 : MOST_AZIMUTHS);
    List<Double> azimuths =
        (regular ? found : bins.isLine() ? List.of(inline) : List.of(inline, inline + 90))
            .stream().map(azimuth -> facingMost(azimuth, output)).sorted().toList();
    OffsetClasses sectors = new OffsetClasses(azimuths, true, 0, 1, 1);
    boolean signed =
        (regular || bins.isLine()) && output.stream().anyMatch(at -> sectors.offsetOf(at) < 0);
    double[] offsets =
        output.stream().mapToDouble(at -> signed ? sectors.offsetOf(at) : at.offset()).toArray();
    Arrays.sort(offsets);
    double range = offsets[offsets.length - 1] - offsets[0];
    if (range < 2 * Vector2.SAME_STATION) {
      double width = Math.max(Math.abs(offsets[0]) / 4, 4 * bins.grid().alongInline().length());
      return new OffsetClasses(azimuths, signed, offsets[0], width, 1);
    }
    long steps = stepsOf(offsets, range);
    return new OffsetClasses(azimuths, signed, offsets[0], range / (double) steps, (int) steps + 1);
  }

  private static long stepsOf(double[] sorted, double range) {
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(gap -> gap > range / (2 * MOST_STEPS))
            .toArray();
    Quantiles sizes = new Quantiles(Arrays.stream(gaps));
    boolean regular = Arrays.stream(gaps).sum() > 0.95 * range && sizes.at(0.5) < 1.1 * sizes.at(0);
    return regular ? Math.round(range / sizes.at(0.5)) : IRREGULAR_STEPS;
  }

  /** The distinct directions, each measured on its longest offset, until there are too many. */
  private static List<Double> azimuthsOf(List<Position> output) {
    List<Double> found = new ArrayList<>();
    output.stream()
        .filter(at -> at.offset() > 20 * Vector2.SAME_STATION)
        .sorted(Comparator.comparingDouble(Position::offset).reversed())
        .map(at -> at.halfOffset().azimuth())
        .takeWhile(unused -> found.size() <= MOST_AZIMUTHS)
        .forEachOrdered(
            azimuth -> {
              if (found.stream().allMatch(known -> turn(azimuth, known) > SAME_AZIMUTH)) {
                found.add(azimuth);
              }
            });
    return found;
  }

  /** An azimuth or its opposite: the one below 180, unless most offsets point the other way. */
  private static double facingMost(double azimuth, List<Position> output) {
    double usual = Math.rint(10 * azimuth) / 10 % 180;
    Vector2 direction = Vector2.towards(usual);
    double lead =
        output.stream()
            .filter(at -> turn(at.halfOffset().azimuth(), usual) < SAME_AZIMUTH)
            .mapToDouble(at -> Math.signum(at.halfOffset().dot(direction)))
            .average()
            .orElse(0);
    return lead < -0.5 ? usual + 180 : usual;
  }

  /** The angle between two azimuths, either way along each. */
  public static double turn(double a, double b) {
    return Math.abs(Math.IEEEremainder(a - b, 180));
  }

  /** Whether an offset lies in their range. */
  public boolean holds(Position position) {
    int index = classOf(offsetOf(position));
    return index >= 0 && index < count;
  }

  /** A zero offset has no direction, and lies in every sector. */
  boolean isIn(int sector, Position position) {
    return position.offset() < Vector2.SAME_STATION || sectorOf(position) == sector;
  }

  public int sectorOf(Position position) {
    int nearest = 0;
    for (int i = 1; i < azimuths.size(); i++) {
      double azimuth = position.halfOffset().azimuth();
      nearest = turn(azimuth, azimuths.get(i)) < turn(azimuth, azimuths.get(nearest)) ? i : nearest;
    }
    return nearest;
  }

  public double offsetOf(Position position) {
    boolean against =
        signed && position.halfOffset().dot(Vector2.towards(azimuths.get(sectorOf(position)))) < 0;
    return against ? -position.offset() : position.offset();
  }

  /** The index of the nearest step, which may lie beyond them. */
  public int classOf(double offset) {
    return (int) Math.floor((offset - first) / step + 0.501);
  }

  public double at(double index) {
    return first + index * step;
  }

  /** The room of one wiggle in a gather. Few offsets leave room for recorded traces between. */
  public double spacing() {
    return count * step / Math.max(count, 20);
  }

  public Scale axis(String unit) {
    return Scale.of("Offset (" + unit + ")", at(-0.5), at(count - 0.5));
  }
}
