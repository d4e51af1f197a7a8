package oct.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import oct.survey.Position;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointsTest {
  @Test
  void aTileIsNotTakenForOtherMembersNorForAnotherOrder(@TempDir Path folder) {
    Position one = new Position(new Vector2(0, 0), new Vector2(50, 0));
    Position two = new Position(new Vector2(25, 0), new Vector2(50, 0));
    Checkpoints checkpoints = new Checkpoints(Optional.of(folder), "job");
    checkpoints.keepTile(0, List.of(one, two), List.of(new float[] {1}, new float[] {2}));

    assertThat(checkpoints.tile(0, List.of(two, one))).isEmpty();
    assertThat(checkpoints.tile(0, List.of(one, two.mirrored()))).isEmpty();
    assertThat(checkpoints.tile(0, List.of(one))).isEmpty();
    assertThat(checkpoints.tile(0, List.of(one, two)).orElseThrow().get(1)).containsExactly(2);
  }
}
