package oct.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import oct.BadInputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ResidentTest {
  private long bytes;

  private final Meter meter =
      new Meter() {
        @Override
        public void moved(long more) {
          bytes += more;
        }
      };

  @Test
  void eachThingIsSentOnceAndAllAreFoundAfterTheBufferHasFilled() {
    List<float[]> things = IntStream.range(0, 30).mapToObj(i -> new float[] {i, -i}).toList();
    try (var session = new Session(Variant.device(), Shape.WORK_GROUP, 1, meter)) {
      Resident<float[]> resident = new Resident<>(session, "things");
      resident.placesOf(things.subList(0, 2), FloatBuffer::wrap);
      resident.placesOf(things.subList(1, 3), FloatBuffer::wrap);
      assertThat(bytes).isEqualTo(3 * 2 * Float.BYTES);

      for (int first = 2; first + 2 <= things.size(); first++) {
        int[] places = resident.placesOf(things.subList(first, first + 2), FloatBuffer::wrap);
        float[] held = session.buffer("things").readFloats(Math.max(places[0], places[1]) + 2);

        assertThat(held[places[0]]).isEqualTo(first);
        assertThat(held[places[1] + 1]).isEqualTo(-first - 1);
      }
    }
  }

  @Test
  void moreThanTheStagingHoldsComesBackWhole() {
    int[] values = IntStream.range(0, 9_000_000).toArray();
    try (var session = new Session(Variant.device(), Shape.WORK_GROUP, 1)) {
      assertThat(
              Arrays.mismatch(session.buffer("many").write(values).readInts(values.length), values))
          .isEqualTo(-1);
    }
  }

  @Test
  void moreThanTheLargestAllocationIsRefusedWithTheWayOut() {
    try (var session = new Session(Variant.device(), Shape.WORK_GROUP, 1)) {
      assertThatThrownBy(() -> session.buffer("huge").reserve(session.largestBuffer() + 1))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("MB at once", "smaller apertures");
    }
  }
}
