package oct.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import oct.spool.Entry;
import oct.spool.Spool;
import oct.survey.Position;
import oct.survey.Reach;

/**
 * Recorded traces to withhold from a job near some targets, chosen as its own blind test would
 * choose them.
 *
 * @param words what is withheld as a whole, such as "shots"
 * @param aperture the one that the tuning starts from
 */
public record Holdout(Predicate<Position> traces, String words, Reach aperture) {
  private static final int SAMPLED = 256;

  /** The group that has the most traces at the targets. */
  public static Holdout near(Spool recorded, List<Position> targets) {
    Reach aperture = FirstAperture.of(recorded, Sample.of(recorded, SAMPLED)).reach();
    Withholding withholding = Withholding.likeTheGaps(recorded, targets, aperture);
    List<Entry> near = recorded.near(targets, aperture.times(0.5));
    int group =
        IntStream.range(0, withholding.groups())
            .boxed()
            .max(
                Comparator.comparingLong(
                    own ->
                        near.stream()
                            .filter(entry -> withholding.groupOf(entry.position()) == own)
                            .count()))
            .orElseThrow();
    return new Holdout(at -> withholding.groupOf(at) == group, withholding.words(), aperture);
  }
}
