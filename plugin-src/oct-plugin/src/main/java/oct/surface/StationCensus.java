package oct.surface;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.survey.Frame;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Trace;

/** Gathers the sources and receivers of a survey from its headers, with their elevations. */
public final class StationCensus {
  /** Bounds the memory. So many are the moving receivers of streamers, which have no ground. */
  private static final int MOST_STATIONS = 500_000;

  /** With fewer traces for each station, its terms could not be told from the traces' noise. */
  private static final int FEWEST_TRACES = 3;

  private final Map<Station, Double> elevations = new HashMap<>();
  private long traces;

  public void add(List<Frame> frames) {
    for (Frame frame : frames) {
      frame.traces().stream()
          .map(Trace::header)
          .filter(Header::isLive)
          .forEach(
              header ->
                  header.position().filter(Position::isUsable).ifPresent(at -> add(at, header)));
    }
  }

  private void add(Position at, Header header) {
    traces++;
    if (elevations.size() <= MOST_STATIONS) {
      // Where a station's traces disagree, their order must not decide.
      elevations.merge(Station.sourceOf(at), GroundWord.ELEVATION.in(header, true), Math::max);
      elevations.merge(Station.receiverOf(at), GroundWord.ELEVATION.in(header, false), Math::max);
    }
  }

  /** A surface with no terms yet, unless the survey has no fixed stations. */
  public Optional<Surface> blankSurface() {
    if (elevations.size() > MOST_STATIONS || traces < (long) FEWEST_TRACES * elevations.size()) {
      return Optional.empty();
    }
    return Optional.of(
        new Surface(
            elevations.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Station.CANONICAL))
                .map(entry -> new Surface.Site(entry.getKey(), entry.getValue(), Correction.NONE))
                .toList(),
            List.of(),
            Correction.NONE));
  }
}
