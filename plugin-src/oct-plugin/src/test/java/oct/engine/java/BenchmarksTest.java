package oct.engine.java;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The JMH benchmarks accept the real loops' answers, and no others. */
class BenchmarksTest {
  @ParameterizedTest
  @EnumSource
  void theDefaultsLoopsAreChecked(Loops form) {
    var benchmark = new LatticeLoopsBenchmark();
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
