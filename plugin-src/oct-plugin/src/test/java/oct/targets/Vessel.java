package oct.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * Three sail lines in turn up and down, whose sources fire in turn. The CMP lines lie side by side,
 * evenly about the middle sail line, which runs through {@link CoverageTest#CORNER}.
 *
 * @param feather of the third line, in degrees; the others have less
 * @param pivot how far behind the source the cables turn
 */
record Vessel(
    int sources, int cables, double spacing, double feather, double pivot, double scatter) {
  List<Position> survey(double azimuth) {
    Random random = new Random(1);
    List<Position> survey = new ArrayList<>();
    for (int line = -1; line <= 1; line++) {
      for (int shot = 0; shot < 72; shot++) {
        double heading = line == 0 ? -1 : 1;
        double angle =
            Math.toRadians(
                feather * new double[] {4, -3, 7}[line + 1] / 7
                    + feather / 7 * Math.sin(shot / 12.0));
        Vector2 boat = new Vector2(25 * shot - 900, line * cables * spacing / 2);
        List<Vector2> groups = new ArrayList<>();
        for (Vector2 group : CoverageTest.lattice(21, 37.5, cables, spacing)) {
          double behind = 150 + group.x() - pivot;
          groups.add(
              scattered(
                  boat.plus(
                      new Vector2(
                          -heading * (pivot + behind * Math.cos(angle)),
                          group.y() - (cables - 1) * spacing / 2 + behind * Math.sin(angle))),
                  random));
        }
        Vector2 gun = new Vector2(0, (shot % sources - (sources - 1) / 2.0) * spacing / sources);
        survey.addAll(
            CoverageTest.shoot(azimuth, List.of(scattered(boat.plus(gun), random)), groups));
      }
    }
    return survey;
  }

  private Vector2 scattered(Vector2 place, Random random) {
    return place.plus(new Vector2(random.nextGaussian(), random.nextGaussian()).times(scatter));
  }
}
