package oct.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import oct.survey.Vector2;
import oct.survey.VelocityRange;
import oct.synthetic.Scatterer.Diffractor;
import oct.synthetic.Scatterer.Plane;

/**
 * A random earth that fills a record of any length below a survey of any size. Its gradient and its
 * dips are as strong as they can be while every reflector stays below every station.
 */
final class Geology {
  private static final double SURFACE_VELOCITY = 2000;

  /** The most by which the velocity grows, down to the deepest scatterer. */
  private static final double VELOCITY_GROWTH = 0.3;

  private static final double REFLECTOR_SPACING = 350;
  private static final double STEEPEST_DIP = 30;
  private static final double CUBIC_METRES_A_DIFFRACTOR = 4e9;

  private final Vector2 centre;
  private final double radius;
  private final double bottom;
  private final Medium medium;
  private final List<Scatterer> scatterers = new ArrayList<>();

  /** All stations lie within {@code radius} of the centre, and record for so many seconds. */
  Geology(Vector2 centre, double radius, double seconds, long seed) {
    this.centre = centre;
    this.radius = radius;
    bottom = SURFACE_VELOCITY * seconds / 2;
    // The gradient bends the reflectors. At the rim they rise by a quarter of the depth at most.
    double curvature = Math.min(VELOCITY_GROWTH / bottom, bottom / (2 * radius * radius));
    medium = new Medium(SURFACE_VELOCITY, SURFACE_VELOCITY * curvature);
    RandomGenerator random = new SplittableRandom(seed);
    double top = curvature * radius * radius / 2 + bottom / 10;
    int reflectors = (int) Math.ceil((bottom - top) / REFLECTOR_SPACING);
    for (int i = 0; i < reflectors; i++) {
      addReflector(top + (bottom - top) * (i + random.nextDouble(0.5)) / reflectors, random);
    }
    double diffractors = radius * radius * bottom / CUBIC_METRES_A_DIFFRACTOR;
    for (int i = 0; i < diffractors; i++) {
      Vector2 away = new Vector2(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
      double depth = bottom * random.nextDouble(0.3, 0.9);
      scatterers.add(
          new Diffractor(centre.plus(away.times(radius / 2)), depth, 0.4 * amplitude(random)));
    }
  }

  Earth earth(double frequency) {
    return new Earth(medium, frequency, scatterers);
  }

  /** A round range that holds every velocity with room to spare, as a processor would choose. */
  static VelocityRange velocities() {
    return new VelocityRange(0.8 * SURFACE_VELOCITY, 1.5 * SURFACE_VELOCITY);
  }

  private void addReflector(double depth, RandomGenerator random) {
    double azimuth = random.nextDouble(360);
    double amplitude = amplitude(random);
    Vector2 upDip = centre.minus(Vector2.towards(azimuth).times(radius));
    Plane plane =
        new Plane(centre, depth, STEEPEST_DIP * random.nextDouble(0.3, 1), azimuth, amplitude);
    while (plane.clearanceIn(medium).applyAsDouble(upDip) < bottom / 20) {
      plane = new Plane(centre, depth, 0.8 * plane.dip(), azimuth, amplitude);
    }
    scatterers.add(plane);
  }

  private static double amplitude(RandomGenerator random) {
    return random.nextDouble(0.6, 1) * (random.nextBoolean() ? 1 : -1);
  }
}
