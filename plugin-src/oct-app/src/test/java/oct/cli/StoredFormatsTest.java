package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import oct.qc.Comparison;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with each format version still opens, and still makes the true gathers. */
class StoredFormatsTest {
  private static final Path TESTDATA = Oct.ROOT.resolve("testdata");
  private static final Path STORED = TESTDATA.resolve("version-1");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"default", "paper"})
  void aStackSpreadsAsItDidAndItsParametersStackAgain(String method) {
    Path parameters = STORED.resolve(method + "-parameters.js");
    Path then = STORED.resolve(method + "-result.sgy");
    Path stack = folder.resolve("stack.js");

    Oct.succeed("stack", TESTDATA.resolve("shots.sgy"), stack, "--parameters", parameters);

    assertThat(
            Comparison.of(then, spread(STORED.resolve(method + "-stack.js"), parameters))
                .decibels())
        .isGreaterThan(50);
    assertThat(Comparison.of(then, spread(stack, parameters)).decibels()).isGreaterThan(30);
  }

  @Test
  void aFlowRuns() {
    Path out = folder.resolve("out.sgy");

    Oct.succeed(
        "run", STORED.resolve("flow.xml"), "--set=testdata=" + TESTDATA, "--set=output=" + out);

    assertThat(Comparison.of(STORED.resolve("default-result.sgy"), out).decibels())
        .isGreaterThan(30);
  }

  private Path spread(Path stack, Path parameters) {
    Path out = folder.resolve("from-" + stack.getFileName() + ".sgy");
    Oct.succeed("spread", stack, out, "--parameters", parameters);
    return out;
  }
}
