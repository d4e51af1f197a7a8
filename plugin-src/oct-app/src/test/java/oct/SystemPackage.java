package oct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

/** A Debian package that a test needs, and that a developer need not have. */
public final class SystemPackage {
  private SystemPackage() {}

  /** Skips the test for lack of it, except where the variable CI is set: there it fails. */
  public static void require(boolean installed, String name) {
    if (!installed) {
      String reason = "needs the package " + name;
      assertThat(System.getenv("CI")).withFailMessage(reason).isNullOrEmpty();
      // Maven shows only the number of skipped tests.
      System.err.println("Skipped: " + reason);
      abort(reason);
    }
  }
}
