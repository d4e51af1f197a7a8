package oct.report.evidence;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import oct.BadInputException;
import oct.qc.Quantiles;
import oct.qc.Reservoir;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/**
 * What one pass over the headers of both datasets keeps.
 *
 * @param recorded an even sample of the live recorded traces
 * @param regular an even sample of the output's traces, live or dead
 * @param middle the output's midpoint that is nearest to the median of all
 * @param central all the recorded traces about the middle, however thin the sample is
 */
public record HeaderSample(
    Reservoir<Spot> recorded, Reservoir<Spot> regular, Vector2 middle, List<Spot> central) {
  static final int SAMPLED = 60_000;
  private static final int NEAREST = 20_000;

  static HeaderSample of(DatasetScan before, DatasetScan after) {
    Reservoir<Spot> regular = new Reservoir<>(SAMPLED);
    after.forEachSpot(regular::add);
    requireSound(regular.kept(), after, "Give a regularized result.");
    Vector2 middle = middleOf(livePositions(regular));

    Reservoir<Spot> recorded = new Reservoir<>(SAMPLED);
    Comparator<Spot> nearer =
        Comparator.comparingDouble(spot -> spot.position().midpoint().distanceTo(middle));
    PriorityQueue<Spot> nearest = new PriorityQueue<>(nearer.reversed());
    before.forEachSpot(
        spot -> {
          if (spot.live()) {
            recorded.add(spot);
            if (nearest.size() < NEAREST || nearer.compare(spot, nearest.element()) < 0) {
              nearest.add(spot);
            }
            if (nearest.size() > NEAREST) {
              nearest.remove();
            }
          }
        });
    List<Spot> central = nearest.stream().sorted(nearer).toList();
    requireSound(central, before, "Give the recorded data.");
    return new HeaderSample(recorded, regular, middle, central);
  }

  private static void requireSound(List<Spot> spots, DatasetScan dataset, String advice) {
    if (spots.stream().noneMatch(spot -> spot.live() && !spot.position().isZero())) {
      throw new BadInputException(
          dataset.file() + " has no live trace with coordinates. " + advice);
    }
  }

  static Vector2 middleOf(List<Position> positions) {
    Vector2 median =
        new Vector2(
            new Quantiles(positions.stream().mapToDouble(at -> at.midpoint().x())).at(0.5),
            new Quantiles(positions.stream().mapToDouble(at -> at.midpoint().y())).at(0.5));
    return positions.stream()
        .map(Position::midpoint)
        .min(Comparator.comparingDouble(median::distanceTo))
        .orElseThrow();
  }

  /** The nearest recorded trace at another place, among the central ones, or itself. */
  Position neighbourOf(Position trace) {

    return central.stream()
        .map(Spot::position)
        .filter(other -> !other.equals(trace))
        .min(Comparator.comparingDouble(other -> Reach.EVEN.squaredShare(trace, other)))
        .orElse(trace);
  }

  public BeforeAfter<List<Position>> livePositions() {
    return new BeforeAfter<>(recorded, regular).map(HeaderSample::livePositions);
  }

  private static List<Position> livePositions(Reservoir<Spot> spots) {
    return spots.kept().stream().filter(Spot::live).map(Spot::position).toList();
  }

  /** Whether either dataset has more traces than were kept. */
  public boolean isPartial() {
    return recorded.seen() > SAMPLED || regular.seen() > SAMPLED;
  }
}
