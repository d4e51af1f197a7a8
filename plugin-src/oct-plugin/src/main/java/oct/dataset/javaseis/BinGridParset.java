package oct.dataset.javaseis;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.survey.Framework;
import oct.survey.TiePoints;
import oct.survey.Vector2;

/** The parset in which JavaSeis itself keeps a bin grid, as three tie points. */
final class BinGridParset {
  static final String NAME = "BinGrid";

  private BinGridParset() {}

  /** The framework with the parset's grid. The traces can be used without one that is damaged. */
  static Framework appliedTo(Framework framework, Parset parset, List<String> warnings) {
    if (parset.names().isEmpty()) {
      return framework;
    }
    String fault = "has points or increments that make no grid";
    try {
      TiePoints ties =
          new TiePoints(
              points(parset, "World", Double::valueOf), points(parset, "Logical", Integer::valueOf),
              value(parset, "LogicalDX", Integer::valueOf),
                  value(parset, "LogicalDY", Integer::valueOf));
      if (!ties.areDegenerate()) {
        return ties.appliedTo(framework);
      }
    } catch (BadInputException e) {
      fault = "lacks some of its numbers";
    }
    warnings.add(
        "its BinGrid "
            + fault
            + ", and is passed over. Set it again, or give the output's bins with --origin, --bin and --bins.");
    return framework;
  }

  private static List<Vector2> points(Parset parset, String kind, Function<String, Number> parser) {
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                new Vector2(
                    value(parset, kind + "X" + i, parser).doubleValue(),
                    value(parset, kind + "Y" + i, parser).doubleValue()))
        .toList();
  }

  private static <T> T value(Parset parset, String name, Function<String, T> parser) {
    return parset.list(name, 1, parser).get(0);
  }
}
