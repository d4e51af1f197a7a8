package oct.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.report.evidence.Bins;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.OffsetClasses;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * One offset at one azimuth, or one offset-vector tile: the traces that make a section together.
 *
 * @param group the name of its azimuth, or of its row of tiles
 * @param offset its place in that group
 * @param halfOffset that of its middle, in a bin
 */
record TraceClass(
    String group,
    String name,
    double offset,
    Function<Bin, Vector2> halfOffset,
    Predicate<Position> holds) {
  /** In degrees. A trace that is turned farther from the output's only azimuth is not of it. */
  private static final double WIDEST_TURN = 30;

  /** Offsets that differ by less than this are one. */
  private static final double SAME_OFFSET = 0.5;

  /** The classes of offset in each sector of azimuth. */
  static List<TraceClass> radial(OffsetClasses offsets, Bins bins, boolean isRegular, String unit) {
    List<TraceClass> classes = new ArrayList<>();
    for (int sector = 0; sector < offsets.azimuths().size(); sector++) {
      double azimuth = offsets.azimuths().get(sector);
      int own = sector;
      String group = sectorName(azimuth, bins, isRegular);
      for (int step = 0; step < offsets.count(); step++) {
        int index = step;
        double offset = offsets.at(step);
        classes.add(
            new TraceClass(
                group,
                group + ", offset " + Bins.length(offset, unit),
                offset,
                bin -> bins.facing(bin, azimuth).times(offset / 2),
                at ->
                    offsets.classOf(offsets.offsetOf(at)) == index
                        && (bins.isLine()
                            || at.offset() < offsets.step() / 2
                            || (offsets.sectorOf(at) == own
                                && (!isRegular
                                    || OffsetClasses.turn(at.halfOffset().azimuth(), azimuth)
                                        <= WIDEST_TURN)))));
      }
    }
    return classes;
  }

  /** One class for each offset of an output whose traces each have an azimuth of their own. */
  static List<TraceClass> atAnyAzimuth(List<Position> traces, Bins bins, String unit) {
    double[] offsets = distinct(traces.stream().mapToDouble(Position::offset));
    double reach = offsets.length > 1 ? (offsets[1] - offsets[0]) / 2 : SAME_OFFSET;
    String group = "Recorded azimuths";
    return Arrays.stream(offsets)
        .mapToObj(
            offset ->
                new TraceClass(
                    group,
                    group + ", offset " + Bins.length(offset, unit),
                    offset,
                    bin -> bins.direction(bin).times(offset / 2),
                    at -> Math.abs(at.offset() - offset) < reach))
        .toList();
  }

  /** The name, for the middle of a sentence. */
  String words() {
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  static String sectorName(double azimuth, Bins bins, boolean isRegular) {
    return bins.isLine()
        ? "Along the line"
        : (isRegular ? "Azimuth " : "Azimuths about ") + Numbers.brief("", azimuth) + "°";
  }

  /** Tiles, if the offset vectors fill a rectangle along the inline that is no single azimuth. */
  static Optional<List<TraceClass>> tiles(List<Position> traces, Bins bins, String unit) {
    Vector2 inline = bins.direction(new Bin(0, 0));
    List<Vector2> vectors =
        traces.stream().map(at -> at.halfOffset().times(2).along(inline)).toList();
    double[] along = distinct(vectors.stream().mapToDouble(Vector2::x));
    double[] across = distinct(vectors.stream().mapToDouble(Vector2::y));
    long filled =
        vectors.stream()
            .map(at -> List.of(nearest(along, at.x()), nearest(across, at.y())))
            .distinct()
            .count();
    if (filled < 2
        || filled != (long) along.length * across.length
        || isZero(along)
        || isZero(across)) {
      return Optional.empty();
    }
    Vector2 half = new Vector2(step(along, across), step(across, along)).times(0.5);
    List<TraceClass> classes = new ArrayList<>();
    for (double y : across) {
      String group = "Crossline offset " + Bins.length(y, unit);
      for (double x : along) {
        Vector2 centre = new Vector2(x, y);
        classes.add(
            new TraceClass(
                group,
                "Tile "
                    + (classes.size() + 1)
                    + ": offset "
                    + Bins.length(x, unit)
                    + " along the inline and "
                    + Bins.length(y, unit)
                    + " across it",
                x,
                bin -> inline.times(x / 2).plus(inline.left().times(y / 2)),
                // By reciprocity, a trace lies in the opposite tile too.
                at ->
                    DoubleStream.of(2, -2)
                        .mapToObj(sign -> at.halfOffset().times(sign).along(inline).minus(centre))
                        .anyMatch(
                            miss ->
                                Math.abs(miss.x()) <= half.x() && Math.abs(miss.y()) <= half.y())));
      }
    }
    return Optional.of(classes);
  }

  /** The different values, in order and without their rounding noise. */
  static double[] distinct(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > SAME_OFFSET)
        .mapToDouble(i -> Math.rint(2 * sorted[i]) / 2 + 0.0)
        .toArray();
  }

  private static int nearest(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value + SAME_OFFSET);
    return found >= 0 ? found : -found - 2;
  }

  private static boolean isZero(double[] offsets) {
    return offsets.length == 1 && offsets[0] == 0;
  }

  /** A single row of tiles is taken to be as wide as its tiles are long. */
  private static double step(double[] offsets, double[] others) {
    return offsets.length > 1 ? offsets[1] - offsets[0] : others[1] - others[0];
  }
}
