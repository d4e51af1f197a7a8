package oct.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** Thin beds of random velocities, which are folded and cut by two faults. */
final class FaultedBeds {
  private static final double SURFACE_VELOCITY = 1900;
  private static final double GRADIENT = 0.9;

  /** The rock is uniform down to this depth. */
  private static final double COVER = 150;

  private record Fault(double x, double shiftPerDepth, double drop) {}

  private final NavigableMap<Double, Double> contrasts = new TreeMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final double foldPhase;

  FaultedBeds(double length, double depth, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    for (double top = -depth; top < 2 * depth; top += random.nextDouble(15, 70)) {
      contrasts.put(top, 1 + random.nextDouble(-0.08, 0.08));
    }
    for (int i = 1; i <= 2; i++) {
      faults.add(
          new Fault(length * i / 3, random.nextDouble(-0.5, 0.5), random.nextDouble(20, 50)));
    }
    foldPhase = random.nextDouble(2 * Math.PI);
  }

  double velocityAt(double x, double depth) {
    double unfolded = depth + 40 * Math.sin(x / 250 + foldPhase);
    for (Fault fault : faults) {
      unfolded -= x > fault.x + fault.shiftPerDepth * depth ? fault.drop : 0;
    }
    return unfolded < COVER
        ? SURFACE_VELOCITY
        : (SURFACE_VELOCITY + GRADIENT * (unfolded - COVER))
            * Objects.requireNonNull(contrasts.floorEntry(unfolded)).getValue();
  }
}
