package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import oct.qc.Comparison;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users stored with each format version still opens, and still makes the true gathers. */
class StoredFormatsTest {
  private static final Path TESTDATA = Oct.ROOT.resolve("testdata");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, default", "1, paper", "2, default", "2, paper", "3, default", "3, paper"})
  void aStackSpreadsAsItDidAndItsParametersStackAgain(int version, String method) {
    Path stored = TESTDATA.resolve("version-" + version);
    Path parameters = stored.resolve(method + "-parameters.js");
    Path then = stored.resolve(method + "-result.sgy");
    Path stack = folder.resolve("stack.js");

    Oct.succeed("stack", TESTDATA.resolve("shots.sgy"), stack, "--parameters", parameters);

    assertThat(
            Comparison.of(then, spread(stored.resolve(method + "-stack.js"), parameters))
                .decibels())
        .isGreaterThan(50);
    assertThat(Comparison.of(then, spread(stack, parameters)).decibels()).isGreaterThan(30);
  }

  @Test
  void aFlowRuns() {
    Path stored = TESTDATA.resolve("version-1");
    Path out = folder.resolve("out.sgy");

    Oct.succeed(
        "run", stored.resolve("flow.xml"), "--set=testdata=" + TESTDATA, "--set=output=" + out);

    assertThat(Comparison.of(stored.resolve("default-result.sgy"), out).decibels())
        .isGreaterThan(30);
  }

  private Path spread(Path stack, Path parameters) {
    Path out = folder.resolve("from-" + stack.getFileName() + ".sgy");
    Oct.succeed("spread", stack, out, "--parameters", parameters);
    return out;
  }
}
