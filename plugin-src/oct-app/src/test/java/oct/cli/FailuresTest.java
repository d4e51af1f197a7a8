package oct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import oct.BadInputException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void badInputFromAnotherThreadIsStillBadInput() {
    assertThat(explain(new CompletionException(new BadInputException("a.sgy: why")))).isEqualTo(2);
    assertThat(err.toString(UTF_8).lines()).containsExactly("oct: a.sgy: why");
  }

  @Test
  void aFullDiskGetsOnePlainLine() {
    var full = new UncheckedIOException("out.js", new IOException("No space left on device"));
    assertThat(explain(full)).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .hasLineCount(1)
        .startsWith("oct: out.js: No space left on device. Free some space");
  }

  @Test
  void runningOutOfMemorySaysHowToAllowMore() {
    assertThat(explain(new OutOfMemoryError("Java heap space"))).isEqualTo(1);
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("JAVA_OPTS=-Xmx");
  }

  @Test
  void aBugKeepsItsStackTrace() {
    assertThat(explain(new IllegalStateException("bug"))).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("IllegalStateException: bug", "\tat ");
  }

  private int explain(Throwable fault) {
    return Failures.explain(fault, new PrintStream(err, true, UTF_8));
  }
}
