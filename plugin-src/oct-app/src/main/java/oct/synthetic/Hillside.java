package oct.synthetic;

import java.util.List;
import java.util.stream.Stream;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * Ground that rises to the east, with a swell across it. Its datum is at 0, where the earth model
 * begins, and the rock above that has the earth's least velocity.
 *
 * @param relief the rise over the whole side of the survey, in metres
 */
public record Hillside(double relief, double size) {
  public static final Hillside FLAT = new Hillside(0, 1);

  private static final double VELOCITY = 2000;

  double elevation(Vector2 place) {
    return Math.rint(
            100 * relief * (0.25 + place.x() / size + 0.25 * Math.sin(5 * place.y() / size)))
        / 100;
  }

  /** In whole ms, as a field crew gives it. It takes a trace from the surface to the datum. */
  double correction(Vector2 place) {
    return 0 - Math.rint(1000 * elevation(place) / VELOCITY);
  }

  List<HeaderField> fields() {
    return relief == 0
        ? List.of()
        : Stream.of(GroundWord.ELEVATION, GroundWord.STATIC)
            .flatMap(word -> Stream.of(word.of(true), word.of(false)))
            .toList();
  }

  /** Gives a header its elevations and statics. */
  void label(Header header, Position trace) {
    for (boolean isSource : relief == 0 ? List.<Boolean>of() : List.of(true, false)) {
      Vector2 place = isSource ? trace.source() : trace.receiver();
      header.set(GroundWord.ELEVATION.of(isSource), elevation(place));
      header.set(GroundWord.STATIC.of(isSource), correction(place));
    }
  }

  /** The times at the datum of the samples that a trace records at the surface. */
  TimeAxis atDatum(Position trace, TimeAxis time) {
    return new TimeAxis(
        time.count(),
        time.interval(),
        time.start() + (correction(trace.source()) + correction(trace.receiver())) / 1000);
  }
}
