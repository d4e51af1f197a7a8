package oct.dataset.velocity;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.List;
import java.util.Optional;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Vector2;

/** How a file says where its functions lie. Each way makes a plane in which to interpolate. */
enum Key {
  NONE("nothing"),
  COORDINATES("x and y"),
  LINES("crossline and inline"),
  CDP_NUMBER("CDP");

  private final String words;

  Key(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  /** The columns that give the plane's first coordinate, and its second. */
  List<Role> roles() {
    return switch (this) {
      case NONE -> List.of();
      case COORDINATES -> List.of(Role.X, Role.Y);
      case LINES -> List.of(Role.CROSSLINE, Role.INLINE);
      case CDP_NUMBER -> List.of(Role.CDP);
    };
  }

  /** A trace's place in this plane, if its header has the words for it. */
  Optional<Vector2> of(Header header) {
    double missing = Double.NaN;
    Optional<Vector2> place =
        switch (this) {
          case NONE -> Optional.of(Vector2.ZERO);
          case COORDINATES -> header.position().map(Position::midpoint);
          case LINES ->
              Optional.of(
                  new Vector2(header.get(XLINE_NO, missing), header.get(ILINE_NO, missing)));
          case CDP_NUMBER -> Optional.of(new Vector2(header.get(CDP, missing), 0));
        };
    return place.filter(point -> point.length() < Picks.FARTHEST);
  }
}
