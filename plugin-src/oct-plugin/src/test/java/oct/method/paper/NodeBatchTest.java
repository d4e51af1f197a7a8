package oct.method.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import oct.device.Workers;
import oct.kinematics.Symmetric2;
import oct.kinematics.Trajectory;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;

class NodeBatchTest {
  @Test
  void neverCullsATraceThatATrajectoryMeets() {
    var random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      Vector2 q = vector(random, Math.pow(10, random.nextDouble(-5, -1)));
      Vector2 h0 = i % 10 == 0 ? Vector2.ZERO : vector(random, 1000);
      Vector2 h = h0.plus(vector(random, 500));
      var path = new Trajectory(Vector2.ZERO, 1, q, Symmetric2.ZERO);
      Vector2 moved = path.at(h).position().midpoint().minus(path.at(h0).position().midpoint());
      Vector2 step = moved.plus(vector(random, 17));
      double least = SourcesInReach.leastQ(step, h0, h, 25);
      assertThat(least).isLessThanOrEqualTo(q.length());
      Vector2 line = q.times(1 / q.length());
      assertThat(SourcesInReach.leastQAlong(step.dot(line), h0.dot(line), h.dot(line), 25))
          .isLessThanOrEqualTo(q.length());
    }
  }

  @Test
  void onALineTheLeastQBringsATraceToTheApertureRim() {
    var random = new Random(2);
    for (int i = 0; i < 1000; i++) {
      var q = new Vector2(Math.pow(10, random.nextDouble(-4, -2)), 0);
      var h0 = new Vector2(random.nextDouble(-1000, 1000), 0);
      var h = new Vector2(random.nextDouble(-1000, 1000), 0);
      var path = new Trajectory(Vector2.ZERO, 1, q, Symmetric2.ZERO);
      double moved = path.at(h).position().midpoint().x() - path.at(h0).position().midpoint().x();

      double least =
          SourcesInReach.leastQAlong(moved + Math.copySign(25, moved), h0.x(), h.x(), 25);

      assertThat(least / q.x()).isBetween(0.9999, 1.0001);
    }
  }

  @Test
  void cutsATileIntoBoundedBatchesThatHoldEachNodeOnce() {
    List<Position> positions = Scene.scatter(1500, 400, 50);
    var sources =
        new SourcesInReach(positions, Scene.apertures(40, 150), new Reach(190, 150), true);
    int floatsPerSource = 40_000;
    List<Integer> seen = new ArrayList<>();
    try (var workers = new Workers(2)) {
      NodeBatch.forEach(
          positions,
          NodeBatch.UNLED,
          sources,
          floatsPerSource,
          workers,
          batch -> {
            assertThat((long) batch.sources().length * floatsPerSource)
                .isLessThanOrEqualTo(1 << 24);
            batch.members().forEach(member -> seen.add(member.index()));
          });
    }
    assertThat(seen.stream().sorted().toList())
        .isEqualTo(IntStream.range(0, 1500).boxed().toList());
  }

  private static Vector2 vector(Random random, double size) {
    return new Vector2(random.nextDouble(-size, size), random.nextDouble(-size, size));
  }
}
