package oct.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
  private double now;

  @Test
  void aBarShowsTheStageWithTheMostTimeLeftAndIsErasedAtTheEnd() {
    try (Progress progress = progress(80)) {
      progress.show("Stacking", 0, 100);
      progress.show("Writing", 0, 100);
      now = 30;
      progress.show("Stacking", 25, 100);
      now = 31;
      progress.show("Writing", 90, 100);
    }
    assertThat(shown.toString(UTF_8))
        .doesNotContain("Writing", "\n")
        .endsWith("] 25%, 1 min 30 s left\r\033[K");
  }

  @Test
  void aDaysWorkLeavesAShortPlainLog() {
    try (Progress progress = progress(0)) {
      for (int second = 0; second <= 86_400; second++) {
        now = second;
        progress.show("Estimating", second, 86_400);
      }
    }
    assertThat(shown.toString(UTF_8).lines())
        .hasSizeBetween(100, 200)
        .startsWith("Estimating: 0%, 23 h 59 min left");
  }

  private Progress progress(int columns) {
    return new Progress(new PrintStream(shown, true, UTF_8), columns, () -> now);
  }
}
