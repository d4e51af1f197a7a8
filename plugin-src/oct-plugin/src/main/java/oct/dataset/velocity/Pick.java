package oct.dataset.velocity;

import java.util.List;
import java.util.Optional;

/**
 * A velocity at a time, as a text file gives it.
 *
 * @param number its place among the file's picks, from 0
 */
record Pick(double seconds, double velocity, int line, int number) {
  /** The first pick at which the times turn round, if they do. They may rise or fall. */
  static Optional<Pick> turningPoint(List<Pick> picks) {
    double direction = 0;
    for (int i = 1; i < picks.size(); i++) {
      double step = Math.signum(picks.get(i).seconds - picks.get(i - 1).seconds);
      if (step * direction < 0) {
        return Optional.of(picks.get(i));
      }
      direction = step == 0 ? direction : step;
    }
    return Optional.empty();
  }
}
