package oct.method.paper;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import oct.device.Loops;
import oct.method.events.EventLoopsBenchmark;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The JMH benchmarks accept the real loops' answers, and no others. */
class BenchmarksTest {
  @ParameterizedTest
  @EnumSource
  void theDefaultsLoopsAreChecked(Loops form) {
    var benchmark = new EventLoopsBenchmark();
    benchmark.form = form;
    benchmark.model();
    benchmark.check();

    benchmark.sum()[3] *= 1.01f;

    assertThatThrownBy(benchmark::check).hasMessageContaining("the mean window");
  }

  @ParameterizedTest
  @EnumSource
  void thePapersLoopsAreChecked(Loops form) {
    var benchmark = new PaperLoopsBenchmark();
    benchmark.form = form;
    benchmark.model();
    benchmark.check();

    benchmark.loops = mock(PaperLoops.class);
    benchmark.coherence();

    assertThatThrownBy(benchmark::check).hasMessageContaining("semblance");
  }
}
