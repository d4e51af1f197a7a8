package oct.dataset.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import oct.dataset.format.HeaderSource;
import oct.survey.Axis;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.HeaderPoint;
import oct.survey.LengthUnit;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

class TraceOrderTest {
  /** Traces at 40 positions, in frames of 7 and in any order. Each has its true order in CHAN. */
  private record Shuffled(List<Header> headers) implements HeaderSource {
    private static final HeaderLayout LAYOUT =
        new HeaderLayout(HeaderPoint.SOURCE.fields())
            .with(HeaderPoint.RECEIVER.fields())
            .with(List.of(StandardHeaders.CHAN));

    static Shuffled of(long seed, int traces) {
      Random random = new Random(seed);
      int[] counts = new int[40];
      List<Header> headers = new ArrayList<>();
      while (headers.size() < traces) {
        int place = random.nextInt(counts.length);
        Header header = new Header(LAYOUT);
        HeaderPoint.RECEIVER.set(header, new Vector2(25 * place, 100));
        header.set(StandardHeaders.CHAN, ++counts[place]);
        headers.add(header);
      }
      return new Shuffled(headers);
    }

    @Override
    public Framework framework() {
      return Framework.of(
          new TimeAxis(1, 0.004, 0),
          List.of(Axis.counting("TRACE", 7), Axis.counting("FRAME", headers.size() / 7)),
          LAYOUT,
          LengthUnit.METRES);
    }

    @Override
    public List<Header> readHeaders(long frame) {
      return headers.subList(7 * (int) frame, 7 * (int) frame + 7);
    }

    @Override
    public void close() {}
  }

  @Property(tries = 30, seed = "1")
  void theOrderIsTheSameInAnyNumberOfPasses(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int wanted,
      @ForAll @IntRange(min = 10, max = 200) int inAPass) {
    Shuffled dataset = Shuffled.of(seed, 140);
    TraceOrder order = new TraceOrder(dataset, Path.of("nodes.sgy"), own -> own == wanted, inAPass);

    for (int i = 0; i < 140; i++) {
      assertThat(order.includes(i / 7, i % 7))
          .isEqualTo(dataset.headers.get(i).get(StandardHeaders.CHAN) == wanted);
    }
    assertThat(order.doubt().orElseThrow()).contains("another number of traces");
  }
}
