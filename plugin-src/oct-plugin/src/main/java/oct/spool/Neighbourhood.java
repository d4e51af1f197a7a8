package oct.spool;

import java.util.List;
import java.util.function.DoubleFunction;
import oct.survey.Position;
import oct.survey.Reach;

/** All that is in reach of some positions or of their mirror images. */
final class Neighbourhood {
  private final Position[] centres;
  private final Reach[] reaches;
  private final Box direct = new Box();
  private final Box mirrored = new Box();
  private int lastJoined;

  Neighbourhood(List<Position> positions, DoubleFunction<Reach> reachAt) {
    centres = positions.toArray(Position[]::new);
    reaches = new Reach[centres.length];
    for (int i = 0; i < centres.length; i++) {
      Reach reach = reachAt.apply(centres[i].halfOffset().length());
      // Regular layouts put traces exactly on the rim, and rounding must not drop them.
      reaches[i] = new Reach(reach.midpoint() * (1 + 1e-6), reach.halfOffset() * (1 + 1e-6));
      direct.include(centres[i], reaches[i]);
      mirrored.include(centres[i].mirrored(), reaches[i]);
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
      if (reaches[lastJoined].joins(centres[lastJoined], position)) {
        return true;
      }
      lastJoined = lastJoined + 1 < centres.length ? lastJoined + 1 : 0;
    }
    return false;
  }
}
