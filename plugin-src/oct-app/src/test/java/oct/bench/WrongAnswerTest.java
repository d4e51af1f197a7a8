package oct.bench;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.nio.file.Path;
import java.util.List;
import oct.device.Loops;
import oct.device.Workers;
import oct.flow.FlowListener;
import oct.method.paper.JavaPaperKernels;
import oct.method.paper.PaperKernels;
import oct.synthetic.SquareScene;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class WrongAnswerTest {
  @Test
  void aSearchThatFindsAnotherVelocityGetsNoRate() {
    try (var workers = new Workers(1)) {
      PaperKernels skewed = mock(PaperKernels.class);
      when(skewed.search(any(), any()))
          .thenAnswer(
              call -> {
                var found =
                    new JavaPaperKernels(workers, Loops.PLAIN)
                        .search(call.getArgument(0), call.getArgument(1));
                for (int i = 0; i < found.events().length; i += PaperKernels.EVENT) {
                  found.events()[i + PaperKernels.SLOWNESS] *= 1.3f;
                }
                return found;
              });

      assertThatThrownBy(
              () ->
                  new SearchBenchmark(NoisyPlane.record(), Effort.QUICK)
                      .of("skewed", skewed, 1, workers))
          .isInstanceOf(WrongAnswerException.class)
          .hasMessageContaining("skewed found");
    }
  }

  @Test
  void aProbeThatSkipsItsWorkGetsNoRate() {
    Probes idle = mock(Probes.class);
    when(idle.lanes()).thenReturn(8);

    assertThatThrownBy(() -> Machine.of(idle, Effort.QUICK))
        .isInstanceOf(WrongAnswerException.class);
  }

  @Test
  void aJobThatWritesOtherEventsGetsNoRate(@TempDir Path folder) {
    JobBenchmark.Planner otherEarth =
        (in, out, parameters) -> {
          new SquareScene(100, 50, 20, 80, 15, 0, 2).truth().writeTo(out);
          return List.of();
        };
    var benchmark = new JobBenchmark(otherEarth, mock(FlowListener.class), folder, Effort.QUICK);

    assertThatThrownBy(() -> benchmark.measure("java", true))
        .isInstanceOf(WrongAnswerException.class)
        .hasMessageContaining("scored only");
  }
}
