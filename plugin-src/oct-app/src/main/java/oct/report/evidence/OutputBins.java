package oct.report.evidence;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import oct.flow.Parameters;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.Acquisition;
import oct.targets.LineNumbers;
import oct.targets.OutputGeometry;
import oct.targets.OutputHeaders;
import oct.targets.Targets;

/** Finds the bins of an output, which a SEG-Y file or a template does not state. */
public final class OutputBins {
  private OutputBins() {}

  /** The output's own bins, else those of its parameters, its line numbers or its coverage. */
  public static Bins of(
      Framework output, List<Spot> spots, Optional<Binning> ofParameters, List<Position> recorded) {
    Optional<Bins> crooked = crooked(spots);
    if (crooked.isPresent()) {
      return crooked.get();
    }
    Optional<Binning> stated =
        Binning.of(output)
            .or(() -> ofParameters.filter(grid -> fits(grid.lattice(), spots)))
            .or(() -> impliedByLineNumbers(spots).map(Binning::of));
    OutputGeometry unasked =
        new OutputGeometry(new Parameters(Map.of()), output.time(), output.unit());
    try (Scratch scratch = new Scratch()) {
      Spool spool = new Spool(scratch);
      telling(spots).forEach(at -> spool.add(at, spool.size() + 1, ByteBuffer.allocate(0)));
      try (Targets targets = unasked.over(new Acquisition(spool, stated))) {
        return Binning.of(targets.framework())
            .map(grid -> Bins.over(grid, recorded))
            .orElseGet(() -> along(centresOf(targets), 1));
      }
    }
  }

  private static List<Vector2> centresOf(Targets line) {
    return LongStream.range(0, line.framework().frameCount())
        .mapToObj(frame -> line.frame(frame).get(0).position().midpoint())
        .distinct()
        .toList();
  }

  /**
   * The bins of one inline whose traces lie at their centres, if those are not in a straight row.
   */
  private static Optional<Bins> crooked(List<Spot> spots) {
    TreeMap<Double, Vector2> centres = new TreeMap<>();
    for (Spot spot : spots) {
      Vector2 midpoint = spot.position().midpoint();
      if (spot.lines().y() != spots.get(0).lines().y()
          || centres.computeIfAbsent(spot.lines().x(), unused -> midpoint).distanceTo(midpoint)
              > Vector2.SAME_STATION) {
        return Optional.empty();
      }
    }
    if (centres.size() < 3 || centres.lastKey() - centres.firstKey() > 1.1 * centres.size()) {
      return Optional.empty();
    }
    // The sample may lack a bin here and there.
    List<Vector2> path = new ArrayList<>();
    for (double number = centres.firstKey(); number <= centres.lastKey(); number++) {
      var before = Objects.requireNonNull(centres.floorEntry(number));
      var after = Objects.requireNonNull(centres.ceilingEntry(number));
      double share = (number - before.getKey()) / Math.max(1, after.getKey() - before.getKey());
      path.add(before.getValue().plus(after.getValue().minus(before.getValue()).times(share)));
    }
    return Optional.of(along(path, centres.firstKey().intValue()))
        .filter(
            bins -> path.stream().anyMatch(at -> Math.abs(bins.grid().indicesOf(at).y()) > 0.1));
  }

  private static Bins along(List<Vector2> path, int firstNumber) {
    Vector2 chord = path.get(path.size() - 1).minus(path.get(0));
    if (chord.length() == 0) {
      Vector2 east = new Vector2(1, 0);
      return new Bins(
          Binning.of(new BinGrid(path.get(0), east, east.left(), 1, 1, 1, 1)), true, List.of());
    }
    Vector2 step = chord.times(path.get(0).distanceTo(path.get(1)) / chord.length());
    return new Bins(
        Binning.of(new BinGrid(path.get(0), step, step.left(), path.size(), 1, firstNumber, 1)),
        true,
        path);
  }

  // Coverage takes bins from the spacing of stations, which says nothing where traces were laid out
  // as CMP gathers. One shot that has the same midpoints has receivers two bins apart.
  private static List<Position> telling(List<Spot> spots) {
    Map<Vector2, Vector2> midpoints = new LinkedHashMap<>();
    spots.stream()
        .map(spot -> spot.position().midpoint())
        .forEach(midpoint -> midpoints.putIfAbsent(midpoint.asStation(), midpoint));
    if (midpoints.size() > 0.7 * spots.size()) {
      return spots.stream().map(Spot::position).toList();
    }
    Vector2 shot = spots.get(0).position().midpoint();
    return midpoints.values().stream().map(at -> new Position(at, at.minus(shot))).toList();
  }

  /** Whether nearly all the spots lie at the centres of the bins that their line numbers name. */
  private static boolean fits(BinGrid grid, List<Spot> spots) {
    Vector2 first = new Vector2(grid.firstCrossline(), grid.firstInline());
    return spots.stream()
            .map(spot -> grid.indicesOf(spot.position().midpoint()).plus(first).minus(spot.lines()))
            .filter(miss -> miss.length() <= 0.01)
            .count()
        >= 0.9 * spots.size();
  }

  private static Optional<BinGrid> impliedByLineNumbers(List<Spot> spots) {
    LineNumbers numbers = new LineNumbers();
    for (Spot spot : spots) {
      Header header = OutputHeaders.at(spot.position(), OutputHeaders.STANDARD);
      header.set(StandardHeaders.TRC_TYPE, StandardHeaders.LIVE);
      header.set(StandardHeaders.XLINE_NO, spot.lines().x());
      header.set(StandardHeaders.ILINE_NO, spot.lines().y());
      numbers.add(List.of(new Frame(0, List.of(new Trace(header, new float[0])))));
    }
    return numbers.grid();
  }
}
