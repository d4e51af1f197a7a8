package oct.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** A Debian package that a test needs, and that a developer need not have. */
public final class SystemPackage {
  private SystemPackage() {}

  /** Skips the test for lack of it, except where the variable CI is set: there it fails. */
  public static void require(boolean installed, String name) {
    String reason = "needs the package " + name;
    assumeTrue(installed || !System.getenv().getOrDefault("CI", "").isEmpty(), reason);
    assertTrue(installed, reason);
  }
}
