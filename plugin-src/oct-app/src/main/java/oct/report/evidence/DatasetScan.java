package oct.report.evidence;

import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.NMO_APLD;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.format.DatasetReader;
import oct.flow.FlowListener;
import oct.survey.Coherence;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;

/**
 * A dataset, read with as few of its frames as will do.
 *
 * @param time the part of its time axis that is wanted
 * @param stage the name under which the listener hears of each pass
 */
record DatasetScan(
    Path file, DatasetReader reader, TimeAxis time, FlowListener listener, String stage) {
  /** The frames that {@link #tracesNear} reads. */
  private static final int FEW_FRAMES = 12;

  /** Takes some of the live traces. */
  interface Tap {
    boolean wants(Position position);

    void take(Position position, Trace trace);
  }

  /** Visits the traces that have a position, and refuses them if they have had NMO applied. */
  void forEachSpot(Consumer<Spot> visitor) {
    forEachSpot(this::requireNoNmo, visitor);
  }

  /** Checks every header, and visits the traces that have a position. */
  void forEachSpot(Consumer<Header> check, Consumer<Spot> visitor) {
    forEachFrame(
        frame -> {
          for (Header header : reader.readHeaders(frame)) {
            check.accept(header);
            Vector2 lines = new Vector2(header.get(XLINE_NO), header.get(ILINE_NO));
            positionOf(header)
                .ifPresent(at -> visitor.accept(new Spot(at, frame, header.isLive(), lines)));
          }
        });
  }

  private void requireNoNmo(Header header) {
    if (header.get(NMO_APLD) == 1) {
      throw new BadInputException(
          file
              + " has had NMO applied (NMO_APLD is 1), and the report shows recorded traveltimes."
              + " Make a copy without it, by a flow with inverse-nmo, and report on that.");
    }
  }

  /** Visits every header that has a position, and reads only the frames that a tap wants. */
  void pour(BiConsumer<Position, Header> visitor, List<Tap> taps) {
    forEachFrame(
        frame -> {
          boolean wanted = false;
          for (Header header : reader.readHeaders(frame)) {
            Optional<Position> at = positionOf(header);
            if (at.isPresent()) {
              visitor.accept(at.get(), header);
              wanted = wanted || (header.isLive() && isWanted(at.get(), taps));
            }
          }
          if (wanted) {
            traces(frame).forEach(trace -> offer(trace, taps));
          }
        });
  }

  private static boolean isWanted(Position position, List<Tap> taps) {
    return taps.stream().anyMatch(tap -> tap.wants(position));
  }

  private static void offer(Trace trace, List<Tap> taps) {
    positionOf(trace.header())
        .filter(at -> isWanted(at, taps) && holdsSignal(trace))
        .ifPresent(at -> taps.stream().filter(t -> t.wants(at)).forEach(t -> t.take(at, trace)));
  }

  /** So many traces about a midpoint, from a few of the frames of the spots nearest to it. */
  List<Recorded> tracesNear(Vector2 midpoint, List<Spot> spots, int count) {
    Comparator<Position> nearer =
        Comparator.comparingDouble(p -> p.midpoint().distanceTo(midpoint));
    return spots.stream()
        .filter(Spot::live)
        .sorted(Comparator.comparing(Spot::position, nearer))
        .map(Spot::frame)
        .distinct()
        .limit(FEW_FRAMES)
        .flatMap(this::traces)
        .filter(DatasetScan::holdsSignal)
        .flatMap(t -> positionOf(t.header()).map(at -> new Recorded(at, t.samples())).stream())
        .sorted(Comparator.comparing(Recorded::position, nearer))
        .limit(count)
        .toList();
  }

  private Stream<Trace> traces(long frame) {
    TimeAxis whole = reader.framework().time();
    Stream<Trace> traces = reader.read(frame).traces().stream();
    int first = (int) Math.round(whole.indexOf(time.start()));
    return whole.count() == time.count()
        ? traces
        : traces.map(
            t ->
                new Trace(
                    t.header(), Arrays.copyOfRange(t.samples(), first, first + time.count())));
  }

  private void forEachFrame(LongConsumer visitor) {
    long frames = reader.framework().frameCount();
    for (long frame = 0; frame < frames; frame++) {
      visitor.accept(frame);
      listener.progress(stage, frame + 1, frames);
    }
  }

  private static Optional<Position> positionOf(Header header) {
    return header.position().filter(Position::isUsable);
  }

  private static boolean holdsSignal(Trace trace) {
    double energy = Coherence.energy(trace.samples());
    return trace.header().isLive() && energy > 0 && Double.isFinite(energy);
  }
}
