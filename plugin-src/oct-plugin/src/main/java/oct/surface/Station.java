package oct.surface;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Vector2;

/** A source or a receiver, by its {@linkplain Vector2#asStation rounded} place. */
public record Station(boolean isSource, Vector2 place) {
  public static final Comparator<Station> CANONICAL =
      Comparator.comparing(Station::isSource)
          .thenComparingDouble(station -> station.place.x())
          .thenComparingDouble(station -> station.place.y());

  public static Station sourceOf(Position trace) {
    return new Station(true, trace.source().asStation());
  }

  public static Station receiverOf(Position trace) {
    return new Station(false, trace.receiver().asStation());
  }

  /** "source" or "receiver". */
  public String kind() {
    return isSource ? "source" : "receiver";
  }

  /** The first few of some stations, for the user. */
  public static String named(List<Station> stations) {
    int most = 6;
    return stations.stream()
            .limit(most)
            .map(
                one -> one.kind() + " at " + Numbers.coordinates(",", one.place.x(), one.place.y()))
            .collect(Collectors.joining("; "))
        + (stations.size() > most ? "; and " + (stations.size() - most) + " more" : "");
  }
}
