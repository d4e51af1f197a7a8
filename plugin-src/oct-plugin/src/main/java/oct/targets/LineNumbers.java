package oct.targets;

import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import oct.spool.Spool;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Extent;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Hash;
import oct.survey.HashSample;
import oct.survey.Header;
import oct.survey.HeaderPoint;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.Vector2;

/** The bin grid that the inline and crossline headers of traces imply, as in a SEG-Y file. */
public final class LineNumbers {
  private static final int SAMPLE = 4096;

  /** In bins. Midpoints that fill their bins evenly scatter by 0.41. */
  private static final double MOST_SCATTER = 0.5;

  /** A trace's crossline and inline as x and y, its midpoint, and the centre that it gives. */
  private record Mark(Vector2 lines, Vector2 midpoint, Vector2 centre) {}

  private final HashSample<Mark> sample = new HashSample<>(SAMPLE);
  private final HashSample<CdpNumbers.Mark> cdps = new HashSample<>(SAMPLE);
  private final Extent lines = new Extent();

  /** Takes note of some of the input. Its order plays no part. */
  public void add(List<Frame> frames) {
    frames.forEach(frame -> frame.traces().forEach(trace -> add(trace.header())));
  }

  /** Some of the places that have CDP numbers. */
  public List<CdpNumbers.Mark> cdps() {
    return List.copyOf(cdps.members());
  }

  public void add(Header header) {
    long cdp = (long) header.get(StandardHeaders.CDP);
    if (cdp != 0 && header.isLive()) {
      header
          .position()
          .filter(Position::isUsable)
          .ifPresent(
              at ->
                  cdps.offer(
                      Hash.of(cdp, at),
                      () -> {
                        Vector2 centre = HeaderPoint.BIN_CENTRE.in(header);
                        return new CdpNumbers.Mark(
                            centre.length() > 0 && centre.length() < 1e12 ? centre : at.midpoint(),
                            cdp);
                      }));
    }
    Vector2 numbers = new Vector2(header.get(XLINE_NO), header.get(ILINE_NO));
    // Zeros, and the huge numbers of SeisSpace, mean that the words were not set.
    if (numbers.length() == 0 || numbers.length() > 1e8 || !header.isLive()) {
      return;
    }
    Optional<Position> position = header.position().filter(at -> at.isUsable() && !at.isZero());
    if (position.isPresent()) {
      lines.include(numbers);
      sample.offer(
          Hash.of(Hash.of(0, numbers), position.get()),
          () -> new Mark(numbers, position.get().midpoint(), HeaderPoint.BIN_CENTRE.in(header)));
    }
  }

  /**
   * The grid that the dataset states, or else this one. So too for another survey's tie points, and
   * in format version 1, which knew none and did not round.
   */
  public Optional<Binning> unlessStated(Framework dataset, Spool traces, boolean round) {
    return Binning.of(dataset)
        .filter(
            own ->
                own.isBounded()
                    || (round
                        && (traces.size() == 0
                            || new OwnBins(own, new Core(Core.Traces.in(traces))).fits())))
        .or(() -> grid(round).map(Binning::of));
  }

  /** The bins, if the numbers follow the midpoints, with the roundest values that fit. */
  public Optional<BinGrid> grid() {
    return grid(true);
  }

  /** Bin centres in the headers make them exact. */
  public Optional<BinGrid> grid(boolean round) {
    return Stream.<Function<Mark, Vector2>>of(Mark::centre, Mark::midpoint)
        .filter(any -> !lines.isEmpty())
        .flatMap(
            place ->
                Stream.of(fit(place))
                    .filter(bins -> isSquare(bins) && scatter(bins) <= MOST_SCATTER)
                    .map(
                        bins ->
                            round
                                ? RoundGrid.near(
                                    bins,
                                    sample.members().stream()
                                        .map(
                                            mark ->
                                                new RoundGrid.Sight(
                                                    mark.lines.minus(lines.low()),
                                                    place.apply(mark)))
                                        .toList())
                                : bins))
        .findFirst();
  }

  /** The least-squares grid, which is NaN where the numbers do not determine one. */
  private BinGrid fit(Function<Mark, Vector2> place) {
    Vector2 meanLines = mean(Mark::lines);
    Vector2 meanPlace = mean(place);
    Function<Mark, Vector2> numbers = mark -> mark.lines.minus(meanLines);
    Vector2 byX = mean(mark -> numbers.apply(mark).times(numbers.apply(mark).x()));
    Vector2 byY = mean(mark -> numbers.apply(mark).times(numbers.apply(mark).y()));
    Vector2 placeByX = mean(m -> place.apply(m).minus(meanPlace).times(numbers.apply(m).x()));
    Vector2 placeByY = mean(m -> place.apply(m).minus(meanPlace).times(numbers.apply(m).y()));
    double determinant = byX.x() * byY.y() - byX.y() * byY.x();
    Vector2 along = placeByX.times(byY.y()).minus(placeByY.times(byX.y())).times(1 / determinant);
    Vector2 across = placeByY.times(byX.x()).minus(placeByX.times(byX.y())).times(1 / determinant);
    Vector2 span = lines.span();
    if (span.y() == 0) {
      along = placeByX.times(1 / byX.x());
      across = along.left();
    } else if (span.x() == 0) {
      across = placeByY.times(1 / byY.y());
      along = across.left().times(-1);
    }
    Vector2 back = lines.low().minus(meanLines);
    return new BinGrid(
        rounded(meanPlace.plus(along.times(back.x())).plus(across.times(back.y()))),
        rounded(along),
        rounded(across),
        (int) span.x() + 1,
        (int) span.y() + 1,
        (int) lines.low().x(),
        (int) lines.low().y());
  }

  // Takes the rounding of the fit out of a grid with round numbers.
  private static Vector2 rounded(Vector2 vector) {
    return new Vector2(Math.rint(vector.x() * 1e6) / 1e6, Math.rint(vector.y() * 1e6) / 1e6);
  }

  // Shot and channel numbers follow the midpoints of a streamer too, but both along it.
  private static boolean isSquare(BinGrid bins) {
    Vector2 across = bins.acrossInline().along(bins.alongInline());
    return Math.abs(across.x()) < Math.abs(across.y());
  }

  private double scatter(BinGrid bins) {
    double sum = 0;
    for (Mark mark : sample.members()) {
      Vector2 miss = bins.indicesOf(mark.midpoint).minus(mark.lines.minus(lines.low()));
      sum += miss.dot(miss);
    }
    return Math.sqrt(sum / sample.members().size());
  }

  private Vector2 mean(Function<Mark, Vector2> of) {
    Vector2 sum = sample.members().stream().map(of).reduce(Vector2.ZERO, Vector2::plus);
    return new Vector2(sum.x() / sample.members().size(), sum.y() / sample.members().size());
  }
}
