package oct.spool;

import java.util.List;
import oct.survey.Position;
import oct.survey.Reach;

/** All that is in reach of some positions or of their mirror images. */
final class Neighbourhood {
  private final Position[] centres;
  private final Reach reach;
  private final Box direct = new Box();
  private final Box mirrored = new Box();
  private int lastJoined;

  Neighbourhood(List<Position> positions, Reach wanted) {
    centres = positions.toArray(Position[]::new);
    // Regular layouts put traces exactly on the rim, and rounding must not drop them.
    reach = new Reach(wanted.midpoint() * (1 + 1e-6), wanted.halfOffset() * (1 + 1e-6));
    for (Position centre : centres) {
      direct.include(centre, reach);
      mirrored.include(centre.mirrored(), reach);
    }
  }

  /** False only if the box holds none of it. */
  boolean meets(Box box) {
    return direct.meets(box) || mirrored.meets(box);
  }

  boolean contains(Position position) {
    if (!direct.contains(position) && !mirrored.contains(position)) {
      return false;
    }
    // Questions come in clusters, so the centre that answered the last is tried first.
    for (int tried = 0; tried < centres.length; tried++) {
      if (reach.joins(centres[lastJoined], position)) {
        return true;
      }
      lastJoined = lastJoined + 1 < centres.length ? lastJoined + 1 : 0;
    }
    return false;
  }
}
