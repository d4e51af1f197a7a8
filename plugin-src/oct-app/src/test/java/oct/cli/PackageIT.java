package oct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import oct.qc.Comparison;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the package as a user would, and uses nothing but what is in it. */
class PackageIT {
  private static final String VERSION = System.getProperty("oct.version");

  @TempDir static Path folder;
  private static Path home;
  private static Path link;

  @BeforeAll
  static void unpack() throws Exception {
    Path place = Files.createDirectory(folder.resolve("with a space"));
    run("tar", "-xzf", Oct.ROOT.resolve("target/oct-" + VERSION + ".tar.gz"), "-C", place);
    home = place.resolve("oct-" + VERSION);
    link = Files.createSymbolicLink(folder.resolve("oct"), home.resolve("bin/oct"));
  }

  @Test
  void regularizesThroughALink() throws Exception {
    Path truth = home.resolve("testdata/truth.sgy");
    Path out = folder.resolve("out.sgy");

    run(link, "regularize", home.resolve("testdata/shots.sgy"), out, "--like", truth);

    assertThat(Comparison.of(truth, out).decibels()).isGreaterThan(15);
  }

  @Test
  void namesItsVersionAndCommit() throws Exception {
    String commit = Files.exists(Oct.ROOT.resolve(".git")) ? "[0-9a-f]{7,}(-changed)?" : "unknown";

    assertThat(run(link, "--version").strip())
        .matches("oct " + VERSION + " \\(commit " + commit + "\\)");
  }

  @Test
  void completesACommandInBash() throws Exception {
    String script =
        "source \"$0\"; COMP_LINE='oct regu'; COMP_WORDS=(oct regu); COMP_CWORD=1; _complete_oct;"
            + " echo \"${COMPREPLY[@]}\"";

    assertThat(run("bash", "-c", script, home.resolve("completion/oct.bash")).strip())
        .isEqualTo("regularize");
  }

  @Test
  void listsTheLicenceOfEveryLibrary() throws IOException {
    String licences = Files.readString(home.resolve("THIRD-PARTY.txt"));

    assertThat(licences).doesNotContain("Unknown license");
    assertThat(names(home.resolve("lib")))
        .filteredOn(jar -> !jar.startsWith("oct-"))
        .isNotEmpty()
        .allSatisfy(
            jar -> assertThat(licences).contains(jar.replaceFirst("-(\\d.*)\\.jar", ":$1")));
  }

  @Test
  void givesAHostThePluginAndNothingOfTheApp() throws IOException {
    try (var jar = new JarFile(home.resolve("host/oct-plugin-" + VERSION + ".jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("oct/host/OctStack.class", "plugin-descriptor.xml")
          .noneMatch(name -> name.startsWith("oct/cli") || name.startsWith("org/javaseis"));
      assertThat(jar.getManifest().getMainAttributes().getValue("Class-Path").split(" "))
          .allSatisfy(library -> assertThat(home.resolve("host").resolve(library)).exists());
    }
    assertThat(names(home.resolve("host/lib")))
        .noneMatch(jar -> jar.matches("(picocli|javalin|jetty|javaseis-api).*"));
  }

  private static List<String> names(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private static String run(Object... words) throws Exception {
    Process process =
        new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
