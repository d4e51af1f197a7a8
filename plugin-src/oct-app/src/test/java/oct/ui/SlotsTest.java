package oct.ui;

import static oct.survey.StandardHeaders.OVT_X;
import static oct.survey.StandardHeaders.OVT_Y;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotsTest {
  /** The tiles are 100 by 150, in two rows of three about zero offset. A tile of -1 is none. */
  @ParameterizedTest
  @CsvSource({"0, 120, 4", "70, 10, 5", "-140, -140, 0", "40, -5, 1", "300, 0, -1"})
  void aTraceGoesToTheTileThatHoldsItsOffsetVector(double x, double y, int tile) {
    List<Header> tiles = new ArrayList<>();
    for (int row = 1; row <= 2; row++) {
      for (int column = 1; column <= 3; column++) {
        Header header = at(100 * (column - 2), 150 * row - 225);
        header.set(OVT_X, column);
        header.set(OVT_Y, row);
        tiles.add(header);
      }
    }
    Trace trace = new Trace(at(x, y), new float[1]);

    assertThat(Slots.fill(tiles, List.of(trace)).indexOf(trace)).isEqualTo(tile);
  }

  private static Header at(double x, double y) {
    Position position = new Position(new Vector2(1000, 2000), new Vector2(x / 2, y / 2));
    return OutputHeaders.at(position, OutputHeaders.STANDARD.with(List.of(OVT_X, OVT_Y)));
  }
}
