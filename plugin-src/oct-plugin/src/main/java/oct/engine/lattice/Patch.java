package oct.engine.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import oct.engine.Reach;
import oct.engine.lattice.Screen.Burst;
import oct.survey.Position;

/** The traces within a node's aperture, the nearest first, with their weights. */
final class Patch {
  /** Fewer traces than this agree with any event. */
  private static final int FEWEST = 3;

  private static final double LEAST_TAPER = 0.02;

  /**
   * A trace where it serves, which may be at its mirrored offset.
   *
   * @param taper its taper in the largest aperture
   * @param priority what decides whether it is drawn, where there are too many
   */
  record Member(WorkingTrace trace, Position at, double taper, double priority, Burst burst) {}

  final NodeFrame frame;
  final Zones zones;
  final List<Member> members;

  /** Where the nearest traces lie, drawn or not. */
  final List<Position> nearest;

  /** A power of two that brings the samples near 1, so that their squares fit a float. */
  final float scale;

  /** The weight of each member in each zone. */
  final float[][] weights;

  /**
   * Where more traces than {@code most} are in reach, each is drawn with a chance that follows its
   * taper, and weighs the more for it.
   */
  Patch(NodeFrame frame, Zones zones, List<WorkingTrace> traces, boolean reciprocity, int most) {
    this.frame = frame;
    this.zones = zones;
    List<Member> found = within(traces, reciprocity);
    float loudest = 0;
    if (!found.isEmpty()) {
      Screen screen = new Screen(found.stream().map(Member::trace).toList());
      loudest = screen.loudest();
      found.replaceAll(
          m -> new Member(m.trace, m.at, m.taper, m.priority, screen.burstIn(m.trace)));
      found.removeIf(member -> member.burst.spoils(member.trace));
    }
    scale = loudest > 0 ? Math.scalb(1f, -Math.getExponent(loudest)) : 1;
    found.sort(Comparator.comparingDouble(member -> -Math.rint(1e6 * member.taper)));
    nearest = found.stream().limit(Details.MOST_POSITIONS).map(Member::at).toList();
    double bar = bar(found, most);
    members =
        found.size() < FEWEST ? List.of() : found.stream().filter(m -> m.priority > bar).toList();
    weights = new float[zones.count()][members.size()];
    for (int zone = 0; zone < weights.length; zone++) {
      for (int i = 0; i < members.size(); i++) {
        Member member = members.get(i);
        double taper = taper(member.at, zones.apertures().get(zone));
        weights[zone][i] = (float) (taper * Math.max(1, bar / member.taper));
      }
    }
  }

  int size() {
    return members.size();
  }

  /** How many traces of equal weight would leave as much noise as those of a zone. */
  float fold(int zone) {
    double sum = 0;
    double squares = 0;
    for (float weight : weights[zone]) {
      sum += weight;
      squares += weight * weight;
    }
    return sum > 0 ? (float) (sum * sum / squares) : 0;
  }

  private List<Member> within(List<WorkingTrace> traces, boolean reciprocity) {
    Reach largest =
        new Reach(
            zones.apertures().stream().mapToDouble(Reach::midpoint).max().orElseThrow(),
            zones.apertures().stream().mapToDouble(Reach::halfOffset).max().orElseThrow());
    // Only members draw, so that the other traces of the tile have no bearing.
    SplittableRandom random = new SplittableRandom(0);
    List<Member> found = new ArrayList<>();
    for (WorkingTrace trace : traces) {
      if (largest.joins(frame.node, trace.position())) {
        for (int side = 0; side < (reciprocity ? 2 : 1); side++) {
          Position at = frame.local(side == 0 ? trace.position() : trace.position().mirrored());
          double taper = taper(at, largest);
          if (taper > LEAST_TAPER) {
            found.add(new Member(trace, at, taper, taper / (1 - random.nextDouble()), Burst.NONE));
          }
        }
      }
    }
    return found;
  }

  private double taper(Position at, Reach radii) {
    double alongOffset = at.halfOffset().x() - frame.halfOffset;
    double offset2 = alongOffset * alongOffset + at.halfOffset().y() * at.halfOffset().y();
    double inMidpoint =
        1 - at.midpoint().dot(at.midpoint()) / (radii.midpoint() * radii.midpoint());
    double inOffset = 1 - offset2 / (radii.halfOffset() * radii.halfOffset());
    return inMidpoint > 0 && inOffset > 0 ? Math.pow(inMidpoint * inOffset, 2) : 0;
  }

  private static double bar(List<Member> found, int most) {
    if (found.size() <= most) {
      return 0;
    }
    double[] priorities = found.stream().mapToDouble(Member::priority).toArray();
    Arrays.sort(priorities);
    return priorities[priorities.length - most - 1];
  }
}
