package oct.dataset.velocity;

import java.util.List;
import java.util.Map;
import oct.Faults;
import oct.flow.Spelling;

class AvfTest extends VelocityLayoutTest {
  private static final String TOP =
      "# FUNCTION_TYPE = TVrms\n# LINEAR_UNITS = METERS\n# DATUM = 0\n";

  @Override
  List<Spelling> spellings() {
    return List.of(
        Spelling.of(
            TOP,
            f ->
                Faults.text("%8d%12.1f%12.1f", 900 + f.bin(), f.point().x(), f.point().y())
                    + f.pairs("", "%8.0f%8.0f", 1)),
        Spelling.of(
            TOP + "# ID X Y TIME VRMS\n",
            f ->
                f.pairs(
                    Faults.text("%d %.1f %.1f ", f.bin(), f.point().x(), f.point().y()),
                    "%.0f %.0f",
                    1)),
        Spelling.of(
            TOP,
            f ->
                Faults.text("%d,%.1f,%.1f,", f.bin(), f.point().x(), f.point().y())
                    + f.pairs("", "%.0f,%.0f", 1).replaceAll("\n(?=\\d)", "\n,,,")));
  }

  @Override
  Map<String, String> mistakes() {
    return Map.ofEntries(
        Map.entry(
            TOP.replace("rms", "int") + "# ID X Y TIME VELOCITY\n1 500000 6000000 0 1500",
            "line 1: FUNCTION_TYPE is TVint"),
        Map.entry(TOP.replace("TV", "DV") + "1 500000 6000000 0 1500", "FUNCTION_TYPE is DVrms"),
        Map.entry(
            TOP.replace("METERS", "FEET") + "1 500000 6000000 0 1500", "coordinates are in ft"),
        Map.entry(TOP + "1 0 0 0 1500\n2 0 0 400 1600", "\"function\" tells functions apart"));
  }
}
