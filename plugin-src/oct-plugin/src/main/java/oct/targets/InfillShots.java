package oct.targets;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.format.HeaderSource;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.targets.StationLines.Peg;

/**
 * The recorded shot gathers, with new shots and receivers between the recorded ones. Memory holds
 * the shots' places and one gather.
 */
final class InfillShots implements HeaderSource {
  private static final Reach ONE_SHOT = new Reach(Vector2.SAME_STATION / 2, 1e12);
  private static final Comparator<Vector2> BY_PLACE =
      Comparator.comparingDouble(Vector2::x).thenComparingDouble(Vector2::y);

  private final Infill infill;
  private final Optional<Binning> bins;
  private final Scratch scratch;

  /** For each trace, its source as the midpoint and its receiver as the half-offset. */
  private final Spool byShot;

  private final StationLines receiverLines;
  private final List<Peg> shots;
  private final Framework framework;

  InfillShots(Infill infill, Acquisition survey, TimeAxis time, LengthUnit unit) {
    this.infill = infill;
    bins = survey.bins();
    scratch = survey.scratch().get();
    byShot = new Spool(scratch);
    try {
      Map<Vector2, Integer> folds = new TreeMap<>(BY_PLACE);
      Map<Vector2, Vector2> exact = new HashMap<>();
      survey
          .traces()
          .forEach(
              entry -> {
                Vector2 source = entry.position().source().asStation();
                folds.merge(source, 1, Integer::sum);
                exact.merge(source, entry.position().source(), BinaryOperator.minBy(BY_PLACE));
                byShot.add(
                    new Position(source, entry.position().receiver()), 0, ByteBuffer.allocate(0));
              });
      receiverLines =
          StationLines.of(
              receiversOf(Collections.max(folds.entrySet(), Map.Entry.comparingByValue()).getKey()),
              new Vector2(1, 0));
      List<Vector2> sources = folds.keySet().stream().map(exact::get).toList();
      StationLines sourceLines = StationLines.of(sources, receiverLines.along().left());
      require("sources", infill.sources(), sourceLines.interval());
      require("source-lines", infill.sourceLines(), sourceLines.lineInterval());
      require("receivers", infill.receivers(), receiverLines.interval());
      require("receiver-lines", infill.receiverLines(), receiverLines.lineInterval());
      shots = sourceLines.denser(sources, infill.sources(), infill.sourceLines());
      framework =
          ShotHeaders.framework(
              ShotHeaders.LAYOUT,
              shots.stream().mapToInt(shot -> spreadOf(shot).size()).max().orElseThrow(),
              shots.size(),
              time,
              unit);
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  private static void require(String kind, int factor, double interval) {
    if (factor > 1 && Double.isInfinite(interval)) {
      throw new BadInputException(
          "infill: the input has no two "
              + kind.replace('-', ' ')
              + " to put more between. Leave that kind out, or lay the output out with sps or like.");
    }
  }

  private List<Vector2> receiversOf(Vector2 source) {
    return distinct(
        byShot.near(List.of(new Position(source.asStation(), Vector2.ZERO)), ONE_SHOT).stream()
            .map(entry -> entry.position().halfOffset()));
  }

  private static List<Vector2> distinct(Stream<Vector2> places) {
    Set<Vector2> seen = new HashSet<>();
    return places.filter(place -> seen.add(place.asStation())).toList();
  }

  /**
   * A new shot has the receivers of those beside it, within their offsets. A spread that moves with
   * the shot, as a streamer does, moves with the new one too.
   */
  private List<Peg> spreadOf(Peg shot) {
    List<List<Vector2>> spreads = shot.parents().stream().map(this::receiversOf).toList();
    List<Vector2> all = distinct(spreads.stream().flatMap(List::stream));
    double farthest =
        IntStream.range(0, spreads.size())
            .mapToDouble(
                i ->
                    spreads.get(i).stream()
                        .mapToDouble(shot.parents().get(i)::distanceTo)
                        .max()
                        .orElseThrow())
            .max()
            .orElseThrow();
    List<Vector2> fixed =
        all.stream().filter(place -> place.distanceTo(shot.place()) <= farthest).toList();
    boolean moves = fixed.isEmpty() || all.size() == spreads.stream().mapToInt(List::size).sum();
    Vector2 step = shot.place().minus(shot.parents().get(0));
    return receiverLines.denser(
        moves ? spreads.get(0).stream().map(step::plus).toList() : fixed,
        infill.receivers(),
        infill.receiverLines());
  }

  @Override
  public Framework framework() {
    return framework;
  }

  @Override
  public List<Header> readHeaders(long frame) {
    Peg shot = shots.get((int) frame);
    List<Header> headers = new ArrayList<>();
    for (Peg receiver : spreadOf(shot)) {
      Header header =
          ShotHeaders.of(
              shot.place(), receiver.place(), frame + 1, headers.size() + 1L, ShotHeaders.LAYOUT);
      bins.ifPresent(
          grid -> {
            Vector2 at = grid.bins().indicesOf(header.position().orElseThrow().midpoint());
            Vector2 numbers = grid.numbersAt(Offsets.cellAt(at.x()), Offsets.cellAt(at.y()));
            header.set(StandardHeaders.XLINE_NO, numbers.x());
            header.set(StandardHeaders.ILINE_NO, numbers.y());
          });
      headers.add(header);
    }
    return ShotHeaders.inOrder(headers);
  }

  @Override
  public void close() {
    scratch.close();
  }
}
