package oct.dataset.velocity;

import java.util.List;
import java.util.Map;
import oct.Faults;
import oct.flow.Spelling;

class PetrelPointsTest extends VelocityLayoutTest {
  private static final String TOP =
      "# Petrel Points with attributes\nVERSION 1\nBEGIN HEADER\nX\nY\nZ\nFLOAT,Velocity\nEND HEADER\n";
  private static final String POINT = "500000 6000000 -400 1620\n";

  @Override
  List<Spelling> spellings() {
    return List.of(
        Spelling.of(TOP, f -> f.pairs(point(f), "-%.2f %.1f", 1) + point(f) + "-30000 -999\n"),
        Spelling.of(TOP.replaceAll("(?m)^(?=[A-Z])", "#"), f -> f.pairs(point(f), "%.2f %.1f", 1)),
        Spelling.of(
            "# Unit in depth: m\n"
                + TOP.replace(
                    "FLOAT,", "INT,Well\nFLOAT,TWT (ms)\nFLOAT,Interval velocity\nFLOAT,RMS "),
            f -> f.pairs(point(f), "-77 1 -%.0f 3000 %.0f", 1)));
  }

  @Override
  Map<String, String> mistakes() {
    return Map.ofEntries(
        Map.entry("# Unit in depth: m\n" + TOP + POINT, "Z is said to be a depth, in m"),
        Map.entry("# Unit in X and Y direction: ft\n" + TOP + POINT, "coordinates are in ft"),
        Map.entry(
            TOP.replace("Velocity", "Interval velocity") + POINT,
            "interval or average velocities (Interval velocity)"),
        Map.entry(TOP.replace("Velocity", "Porosity") + POINT, "(X, Y, Z, Porosity) does not name"),
        Map.entry(TOP.replace("END HEADER\n", "") + POINT, "the header has not ended"),
        Map.entry(TOP + POINT + TOP + POINT, "a second set of points"));
  }

  private static String point(Picked function) {
    return Faults.text("%.2f %.2f ", function.point().x(), function.point().y());
  }
}
