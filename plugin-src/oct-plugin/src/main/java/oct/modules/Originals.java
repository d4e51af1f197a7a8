package oct.modules;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import oct.Faults;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.plan.RecordedData;
import oct.spool.Entry;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.spool.ScratchFile;
import oct.spool.Spool;
import oct.surface.FaultyStations;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Trace;
import oct.targets.GridCells;

/**
 * The sound traces of a dataset, with their headers, spooled so that the output traces find their
 * own. On a grid a recording is filed under its cell, and otherwise under its position.
 */
final class Originals {
  /** For a template: coordinates that were stored as floats are good to about half a metre. */
  private static final Reach SAME_PLACE = new Reach(1, 0.5);

  /** Cells are a whole number apart. */
  private static final Reach SAME_CELL = new Reach(0.25, 0.25);

  /** Neighbours in a gather are looked up together. A whole shot would span too much. */
  private static final int PLACES_IN_A_QUERY = 16;

  private record Match(int place, Entry entry, double distance) {}

  private static final Comparator<Match> NEAREST_FIRST =
      Comparator.comparingDouble(Match::distance).thenComparing(Match::entry, Entry.CANONICAL);

  private final HeaderLayout layout;
  private final int samples;
  private final Spool spool;
  private final Optional<GridCells> cells;
  private final Reach reach;

  /** By their numbers in the spool: those that had a place, and those that were kept in one. */
  private final BitSet placed = new BitSet();

  private final BitSet kept = new BitSet();
  private long sound;
  private long faulty;

  /** Reads the whole dataset. Without a reach, a grid's cells say where a recording belongs. */
  Originals(
      RecordedData data,
      Framework output,
      Optional<Reach> within,
      Scratch scratch,
      ModuleContext context) {
    layout = data.framework().headers();
    samples = output.time().count();
    spool = new Spool(scratch);
    cells = within.isPresent() ? Optional.empty() : GridCells.of(output);
    reach = within.orElse(cells.isPresent() ? SAME_CELL : SAME_PLACE);
    FaultyStations faults =
        FaultyStations.parse(Notes.in(output.properties()).text(FaultyStations.NOTE).orElse(""));
    for (long frame = 0; frame < data.frames(); frame++) {
      data.traces(frame).stream().filter(Recordings::isSound).forEach(trace -> add(trace, faults));
      context.progress("Reading the recorded traces", frame + 1, data.frames());
    }
  }

  private void add(Trace trace, FaultyStations faults) {
    Position position = trace.header().position().orElseThrow();
    if (faults.signAt(position) != 1) {
      faulty++;
      return;
    }
    sound++;
    (cells.isPresent() ? cells.get().holding(position) : Optional.of(position))
        .ifPresent(
            place -> {
              ByteBuffer content = ScratchFile.buffer(layout.bytes() + Float.BYTES * samples);
              content.put(trace.header().bytes()).asFloatBuffer().put(trace.samples());
              spool.add(place, spool.size(), content.clear());
            });
  }

  HeaderLayout layout() {
    return layout;
  }

  /**
   * By the index of an output trace, the nearest recording that belongs there. None stands for two
   * of them.
   */
  Map<Integer, Trace> standingFor(List<Header> targets) {
    List<Position> places =
        targets.stream()
            .map(
                target ->
                    cells.isPresent() ? GridCells.of(target) : target.position().orElseThrow())
            .toList();
    List<Match> matches = new ArrayList<>();
    for (int first = 0; first < places.size(); first += PLACES_IN_A_QUERY) {
      List<Position> some =
          places.subList(first, Math.min(first + PLACES_IN_A_QUERY, places.size()));
      for (Entry entry : spool.near(some, reach)) {
        for (int i = first; i < first + some.size(); i++) {
          if (isWithin(places.get(i), entry.position())) {
            matches.add(
                new Match(i, entry, distance(entry, targets.get(i).position().orElseThrow())));
          }
        }
      }
    }
    matches.sort(NEAREST_FIRST);
    Map<Integer, Trace> chosen = new HashMap<>();
    Set<Long> used = new HashSet<>();
    for (Match match : matches) {
      // The counts are of the first two thousand million.
      int number = (int) Math.min(match.entry.number(), Integer.MAX_VALUE - 1);
      placed.set(number);
      if (!chosen.containsKey(match.place) && used.add(match.entry.number())) {
        chosen.put(match.place, read(match.entry));
        kept.set(number);
      }
    }
    return chosen;
  }

  // A midpoint on the rim of two reaches is in neither, or it would be kept in both.
  private boolean isWithin(Position place, Position trace) {
    return place.midpoint().distanceTo(trace.midpoint()) < reach.midpoint() * (1 - 1e-6)
        && place.halfOffset().distanceTo(trace.halfOffset()) <= reach.halfOffset() * (1 + 1e-6);
  }

  private double distance(Entry entry, Position target) {
    if (cells.isEmpty()) {
      return reach.squaredShare(target, entry.position());
    }
    Position recorded = read(entry).header().position().orElseThrow();
    return cells.get().size().squaredShareEitherWay(target, recorded);
  }

  private Trace read(Entry entry) {
    Trace trace = new Trace(new Header(layout), new float[samples]);
    spool.read(entry).get(trace.header().bytes()).asFloatBuffer().get(trace.samples());
    return trace;
  }

  /** What became of the recordings that were not kept, for the summary. */
  String losses() {
    return Faults.text(
        "%,d lost their place to a nearer one, and %,d lie outside the output%s",
        placed.cardinality() - kept.cardinality(),
        sound - placed.cardinality(),
        faulty == 0
            ? ""
            : Faults.text("; %,d of reversed or dead stations were mended instead", faulty));
  }
}
