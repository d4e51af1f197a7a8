package oct.surface;

import java.util.Comparator;
import oct.survey.Position;
import oct.survey.Vector2;

/** A source or a receiver, by its {@linkplain Vector2#asStation rounded} place. */
record Station(boolean isSource, Vector2 place) {
  static final Comparator<Station> CANONICAL =
      Comparator.comparing(Station::isSource)
          .thenComparingDouble(station -> station.place.x())
          .thenComparingDouble(station -> station.place.y());

  static Station sourceOf(Position trace) {
    return new Station(true, trace.source().asStation());
  }

  static Station receiverOf(Position trace) {
    return new Station(false, trace.receiver().asStation());
  }
}
