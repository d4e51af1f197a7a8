package oct.method.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.VelocityRange;

/**
 * Velocity ranges for a user who gives none: wide ones to try, and then the one that the data fill.
 */
final class VelocityRanges {
  /** The share of the evidence that may lie beyond either end, before the margins are added. */
  private static final double STRAY = 0.03;

  private record Pick(double velocity, double weight) {}

  private VelocityRanges() {}

  /** From shear waves in soil to hard rock, the most usual first. */
  static List<VelocityRange> candidates(LengthUnit unit) {
    return List.of(1300, 550, 230, 90).stream()
        .map(slowest -> range(unit.fromMetres(slowest), unit.fromMetres(5.5 * slowest)))
        .toList();
  }

  /** The range of a test's coherent events, with a margin for the places that it did not see. */
  static Optional<VelocityRange> filledBy(List<NodeEvents> events) {
    List<Pick> picks = new ArrayList<>();
    for (NodeEvents node : events) {
      for (NodeEvents.Track track : node.tracks().stream().limit(1).toList()) {
        float[] velocities = track.get(Attribute.VELOCITY);
        for (int j = 0; j < velocities.length; j++) {
          if (velocities[j] > 0) {
            picks.add(new Pick(velocities[j], Math.pow(track.get(Attribute.SEMBLANCE)[j], 2)));
          }
        }
      }
    }
    if (picks.isEmpty()) {
      return Optional.empty();
    }
    picks.sort(Comparator.comparingDouble(Pick::velocity));
    return Optional.of(range(0.85 * quantile(picks, STRAY), 1.2 * quantile(picks, 1 - STRAY)));
  }

  private static double quantile(List<Pick> sorted, double share) {
    double left = share * sorted.stream().mapToDouble(Pick::weight).sum();
    for (Pick pick : sorted) {
      left -= pick.weight;
      if (left <= 0) {
        return pick.velocity;
      }
    }
    return sorted.get(sorted.size() - 1).velocity;
  }

  private static VelocityRange range(double slowest, double fastest) {
    return new VelocityRange(Numbers.round(slowest, 2), Numbers.round(fastest, 2));
  }
}
