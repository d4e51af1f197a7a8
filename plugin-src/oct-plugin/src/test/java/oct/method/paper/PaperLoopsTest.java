package oct.method.paper;

import static oct.kinematics.Sighting.TRACES;
import static oct.method.paper.TraceLists.BLOCK;
import static oct.method.paper.TraceLists.FIELDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import oct.device.Loops;
import oct.kinematics.SamplePath;
import oct.kinematics.Sighting;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaperLoopsTest {
  @ParameterizedTest
  @EnumSource
  void theTracesInTheApertureAreMetAtThePapersTimes(Loops form) {
    PaperLoops loops = form.choose(PaperLoops.class, PlainPaperLoops::new);

    for (Sighting seen : Sighting.some(3)) {
      ApertureScan scan = scanOf(seen);
      scan.midpointRadius2 = 120 * 120;
      float[] misses = seen.misses();
      int[] inside = IntStream.range(0, TRACES).filter(i -> misses[i] <= 120).toArray();

      assertThat(loops.locate(scan, seen.path(), TRACES / BLOCK))
          .isEqualTo(inside.length)
          .isPositive();
      for (int i : inside) {
        assertThat(scan.times[i]).isCloseTo(seen.times()[i], Sighting.CLOSE);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStackPassesATargetAtThePapersDistance(Loops form) {
    PaperLoops loops = form.choose(PaperLoops.class, PlainPaperLoops::new);
    float[] misses = new float[BLOCK];

    for (Sighting seen : Sighting.some(3)) {
      SamplePath path = seen.path();
      float[] paths = new float[SpreadPlan.PATH * BLOCK];
      paths[SpreadPlan.Q_X * BLOCK] = path.qx();
      paths[SpreadPlan.Q_Y * BLOCK] = path.qy();
      paths[SpreadPlan.ZERO_OFFSET_X * BLOCK] = path.x();
      paths[SpreadPlan.ZERO_OFFSET_Y * BLOCK] = path.y();
      float[] at = seen.geometry();
      loops.misses(paths, 0, BLOCK, at[0], at[TRACES], at[2 * TRACES], at[3 * TRACES], misses);

      assertThat((float) Math.sqrt(misses[0])).isCloseTo(seen.misses()[0], Sighting.CLOSE);
    }
  }

  private static ApertureScan scanOf(Sighting seen) {
    float[] rows = seen.geometry();
    int[] fields = {
      TraceLists.MIDPOINT_X,
      TraceLists.MIDPOINT_Y,
      TraceLists.HALF_OFFSET_X,
      TraceLists.HALF_OFFSET_Y
    };
    float[] geometry = new float[TRACES * FIELDS];
    for (int i = 0; i < TRACES; i++) {
      int at = i / BLOCK * FIELDS * BLOCK + i % BLOCK;
      for (int row = 0; row < fields.length; row++) {
        geometry[at + fields[row]] = rows[row * TRACES + i];
      }
      geometry[at + TraceLists.LAST_TIME] = 2000;
    }
    int blocks = TRACES / BLOCK;
    return new ApertureScan(
        new TraceLists(
            new Oversampled(new float[0], Oversampled.FINE, 2000, 0),
            2000,
            0,
            new float[0],
            new float[2],
            new float[2],
            new int[1],
            new int[] {0, blocks, blocks},
            new float[blocks],
            geometry,
            new int[TRACES]),
        0);
  }
}
