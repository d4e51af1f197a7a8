package oct.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import oct.device.Devices;
import oct.device.Engine;
import oct.device.Engines;
import oct.flow.FlowListener;
import oct.plan.Plan.Step;
import oct.survey.Position;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two passes with a solve between them: the mean of some numbers is found, and taken from them. */
class LoopTest {
  private static final Step MEASURE = new Step("measure", true);
  private static final Step SOLVE = new Step("solve", false);
  private static final Step REMOVE = new Step("remove", true);
  private static final Plan PLAN = new Plan(List.of(MEASURE, SOLVE, REMOVE));

  @TempDir Path folder;
  private final AtomicInteger computed = new AtomicInteger();

  @Test
  void aPlainJobDoesEachTileOnce() {
    assertThat(run(PLAN, Loop.Share.ALL, 99))
        .containsExactly(-3.5f, -2.5f, -1.5f, -0.5f, 0.5f, 1.5f, 2.5f, 3.5f);
    assertThat(computed).hasValue(8);
  }

  @Test
  void aResumedJobDoesOnlyWhatIsLeft() {
    run(PLAN, Loop.Share.ALL, 5);

    assertThat(run(PLAN, Loop.Share.ALL, 99)).startsWith(-3.5f).endsWith(3.5f);
    assertThat(computed).hasValue(8);
  }

  @Test
  void tasksShareARoundAndTheSolveSeesAllTheirTiles() {
    run(PLAN.rounds().get(0), tiles -> new long[] {1, 3}, 99);
    run(PLAN.rounds().get(0), tiles -> new long[] {0, 2}, 99);
    assertThat(computed).hasValue(4);

    assertThat(run(PLAN, Loop.Share.ALL, 99)).startsWith(-3.5f).endsWith(3.5f);
    assertThat(computed).hasValue(8);
  }

  @Test
  void aJobKeepsThePlanThatItBeganWith() {
    Checkpoints records = new Checkpoints(Optional.of(folder), "");
    assertThat(Plan.of(records, Plan.REGULARIZATION)).isEqualTo(Plan.REGULARIZATION);

    records.keep("plan", Map.of("plan", "pass:measure solve pass:remove"));

    assertThat(Plan.of(records, Plan.REGULARIZATION)).isEqualTo(PLAN);
  }

  /** What the last pass gives, in a process that stops after so many tiles. */
  private List<Float> run(Plan plan, Loop.Share share, int tiles) {
    List<Float> measured = new ArrayList<>();
    List<Float> result = new ArrayList<>();
    float[] mean = new float[1];
    try (Devices devices = new Devices(List.of(Engines.open("java", 1)))) {
      Loop loop =
          new Loop(
                  plan,
                  share,
                  devices,
                  words -> new PassProgress(words, mock(FlowListener.class), () -> {}))
              .pass(MEASURE, () -> new Less(MEASURE, 0), (tile, values) -> measured.addAll(values))
              .reduction(
                  SOLVE, () -> mean[0] = measured.stream().reduce(0f, Float::sum) / measured.size())
              .pass(
                  REMOVE, () -> new Less(REMOVE, mean[0]), (tile, values) -> result.addAll(values));
      for (int left = tiles; left > 0 && loop.advance(); ) {
        left--;
      }
    }
    return result;
  }

  /** The numbers from 0 to 7 in four tiles, each less a constant. */
  private final class Less implements Pass<Long, Float> {
    private final Step step;
    private final float constant;

    Less(Step step, float constant) {
      this.step = step;
      this.constant = constant;
    }

    @Override
    public String words() {
      return step.name();
    }

    @Override
    public long tiles() {
      return 4;
    }

    @Override
    public List<Long> members(long tile) {
      return List.of(2 * tile, 2 * tile + 1);
    }

    @Override
    public Position positionOf(Long member) {
      return new Position(new Vector2(member.doubleValue(), 0), Vector2.ZERO);
    }

    @Override
    public Checkpoints checkpoints() {
      return new Checkpoints(Optional.of(folder.resolve(step.name())), "" + constant);
    }

    @Override
    public Function<List<Long>, List<Float>> workerOn(Engine engine) {
      return tile -> {
        computed.incrementAndGet();
        return tile.stream().map(member -> member.floatValue() - constant).toList();
      };
    }

    @Override
    public boolean isDead(Float result) {
      return false;
    }

    @Override
    public List<float[]> encode(Tile<Long> tile, List<Float> results) {
      return results.stream().map(value -> new float[] {value}).toList();
    }

    @Override
    public Optional<List<Float>> decode(Tile<Long> tile, List<float[]> rows) {
      return Optional.of(rows.stream().map(row -> row[0]).toList());
    }
  }
}
