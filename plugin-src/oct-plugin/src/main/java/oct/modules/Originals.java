package oct.modules;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oct.BadInputException;
import oct.dataset.format.DatasetReader;
import oct.flow.ModuleContext;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.spool.ScratchFile;
import oct.spool.Spool;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** The sound traces of a dataset, with their headers, spooled so as to be found by position. */
final class Originals {
  /** Neighbours in a gather are looked up together. A whole shot would span too much. */
  private static final int PLACES_IN_A_QUERY = 16;

  private record Match(int place, Entry entry, double distance) {}

  private static final Comparator<Match> NEAREST_FIRST =
      Comparator.comparingDouble(Match::distance).thenComparing(Match::entry, Entry.CANONICAL);

  private final HeaderLayout layout;
  private final int samples;
  private final Spool spool;

  /** Reads the whole dataset, and cuts its traces to those times. */
  Originals(DatasetReader dataset, TimeAxis time, Scratch scratch, ModuleContext context) {
    Framework framework = dataset.framework();
    layout = framework.headers();
    samples = time.count();
    spool = new Spool(scratch);
    int first = (int) Math.rint(framework.time().indexOf(time.start()));
    for (long frame = 0; frame < framework.frameCount(); frame++) {
      dataset.read(frame).traces().forEach(trace -> add(trace, first));
      context.progress("Reading the recorded traces", frame + 1, framework.frameCount());
    }
  }

  /** Refuses a dataset whose traces cannot stand among those of a flow. */
  static void requireFit(Path file, Framework recorded, Framework flow) {
    TimeAxis own = recorded.time();
    double first = own.indexOf(flow.time().start());
    double last = own.indexOf(flow.time().end());
    boolean holdsTheTimes =
        Math.abs(first - Math.rint(first)) + Math.abs(last - first - flow.time().count() + 1) < 1e-3
            && first > -0.5
            && last < own.count() - 0.5;
    if (!holdsTheTimes
        || recorded.unit() != flow.unit()
        || new Header(recorded.headers()).position().isEmpty()) {
      throw new BadInputException(
          file
              + ": its traces lack coordinates, or have other times or another unit than the regularized ones. Name the dataset that was regularized.");
    }
  }

  private void add(Trace trace, int first) {
    Position position = trace.header().position().orElseThrow();
    double energy = 0;
    for (double sample : trace.samples()) {
      energy += sample * sample;
    }
    if (trace.header().isLive() && position.isUsable() && energy > 0 && Double.isFinite(energy)) {
      ByteBuffer content = ScratchFile.buffer(layout.bytes() + Float.BYTES * samples);
      content.put(trace.header().bytes()).asFloatBuffer().put(trace.samples(), first, samples);
      spool.add(position, spool.size(), content.clear());
    }
  }

  HeaderLayout layout() {
    return layout;
  }

  /** By the index of a place, the nearest trace in its reach. No trace stands for two places. */
  Map<Integer, Trace> standingFor(List<Position> places, Reach reach) {
    List<Match> matches = new ArrayList<>();
    for (int first = 0; first < places.size(); first += PLACES_IN_A_QUERY) {
      List<Position> some =
          places.subList(first, Math.min(first + PLACES_IN_A_QUERY, places.size()));
      for (Entry entry : spool.near(some, reach)) {
        for (int i = 0; i < some.size(); i++) {
          if (isWithin(reach, some.get(i), entry.position())) {
            matches.add(
                new Match(first + i, entry, reach.squaredShare(some.get(i), entry.position())));
          }
        }
      }
    }
    matches.sort(NEAREST_FIRST);
    Map<Integer, Trace> chosen = new HashMap<>();
    Set<Long> used = new HashSet<>();
    for (Match match : matches) {
      if (!chosen.containsKey(match.place) && used.add(match.entry.number())) {
        chosen.put(match.place, read(match.entry));
      }
    }
    return chosen;
  }

  // A midpoint on the edge between two bins is in neither, or it would be kept in both.
  private static boolean isWithin(Reach reach, Position place, Position trace) {
    return place.midpoint().distanceTo(trace.midpoint()) < reach.midpoint() * (1 - 1e-6)
        && place.halfOffset().distanceTo(trace.halfOffset()) <= reach.halfOffset() * (1 + 1e-6);
  }

  private Trace read(Entry entry) {
    Trace trace = new Trace(new Header(layout), new float[samples]);
    spool.read(entry).get(trace.header().bytes()).asFloatBuffer().get(trace.samples());
    return trace;
  }
}
