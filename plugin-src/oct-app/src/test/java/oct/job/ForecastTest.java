package oct.job;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import oct.BadInputException;
import oct.plan.Sizes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastTest {
  private static final double GB = 1e9;

  @TempDir Path folder;

  @Test
  void theOutputCountsTwiceAndEventsThatMayNeverComeAreNoReasonToRefuse() {
    var sizes =
        new Sizes(
            50 * GB, 0, 10 * GB, new Sizes.Span(GB, 90 * GB), new Sizes.Span(GB, 90 * GB), true);

    forecast(24.5 * GB).hear(sizes);
    assertThatThrownBy(() -> forecast(23.5 * GB).hear(sizes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("24.0 GB", "23.5 GB are free");
  }

  private Forecast forecast(double free) {
    List<String> modules = List.of("oct-estimation", "oct-stack", "oct-spread");
    return new Forecast(modules, folder, Optional.of(folder), disk -> (long) free);
  }
}
