package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.device.Inventory;
import oct.testing.SystemPackage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real launcher, over this build's classes, in the surroundings that clusters give it. */
@Timeout(300)
@Tag("slow")
class LauncherTest {
  private static final Path DIRECTIVES =
      Oct.ROOT.resolve("plugin-src/oct-app/src/main/dist/lib/oct-small-job.json");

  @TempDir static Path home;
  @TempDir Path folder;

  @BeforeAll
  static void install() throws IOException {
    Files.copy(
        Oct.ROOT.resolve("plugin-src/oct-app/src/main/dist/bin/oct"),
        Files.createDirectory(home.resolve("bin")).resolve("oct"));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Main-Class", Main.class.getName());
    manifest
        .getMainAttributes()
        .putValue(
            "Class-Path",
            Stream.of(Jvm.CLASS_PATH.split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(
            Files.newOutputStream(
                Files.createDirectory(home.resolve("lib")).resolve("oct-app.jar")),
            manifest)
        .close();
    Files.copy(DIRECTIVES, home.resolve("lib/oct-small-job.json"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SLURM_MEM_PER_NODE=1200",
        "SLURM_MEM_PER_CPU=300 SLURM_CPUS_ON_NODE=4",
        "SLURM_MEM_PER_CPU=600 SLURM_CPUS_ON_NODE=8 SLURM_CPUS_PER_TASK=2",
        "SLURM_MEM_PER_GPU=400 SLURM_GPUS_ON_NODE=3"
      })
  void theHeapIsHalfOfTheSlurmJobsMemory(String variables) throws Exception {
    assertThat(launch("export JAVA_OPTS=-XX:+PrintFlagsFinal " + variables, "--version").output())
        .containsPattern(" MaxHeapSize += " + (600 << 20) + " ");
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_402, 8", "11.0.22, 11"})
  void anOldJavaIsNamed(String version, int release) throws Exception {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();

    Jvm result = launch("export JAVA_HOME=$PWD", "devices");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.output()).contains("is Java " + release + ". Install Java 17");
  }

  @ParameterizedTest
  @CsvSource({"1M, true", "300M, false"})
  void onlyASmallJobKeepsTheOptimizerToItsLoops(String size, boolean isSmall) throws Exception {
    String said =
        launch(
                "head -c "
                    + size
                    + " /dev/zero >in.sgy; export JAVA_OPTS=-XX:+PrintCommandLineFlags",
                "regularize in.sgy --help")
            .output();

    assertThat(said.contains("small-job.json")).isEqualTo(isSmall);
    assertThat(said)
        .contains("Usage: oct regularize")
        .doesNotContain("directives added", "rror on line");
  }

  @Test
  void theLoopsOfASmallJobAreNamedRightly() throws Exception {
    Matcher named =
        Pattern.compile("\"(oct/[\\w/]+)\\.(\\w+|\\*)\"").matcher(Files.readString(DIRECTIVES));
    assertThat(named.find()).isTrue();
    do {
      Class<?> owner =
          Class.forName(named.group(1).replace('/', '.'), false, getClass().getClassLoader());
      assertThat(
              Stream.concat(
                  Stream.of("*"),
                  Stream.of(owner.getDeclaredMethods()).map(method -> method.getName())))
          .contains(named.group(2));
    } while (named.find());
  }

  @Test
  void tooLittleAddressSpaceIsNamed() throws Exception {
    assertThat(launch("ulimit -v 400000", "devices").output()).contains("ulimit -v is 400000 KB");
  }

  @Test
  void openClWorksWithoutAHomeAndWithoutAWord() throws Exception {
    SystemPackage.require(!Inventory.take().devices().isEmpty(), "pocl-opencl-icd");

    Jvm result =
        launch("unset XDG_CACHE_HOME POCL_CACHE_DIR; export HOME=/dev/null TMPDIR=$PWD", "devices");

    assertThat(result.output().lines())
        .allMatch(line -> line.matches("(opencl|java): .*"))
        .first()
        .asString()
        .startsWith("opencl");
  }

  private Jvm launch(String setUp, String command) throws IOException, InterruptedException {
    ProcessBuilder bash =
        new ProcessBuilder(
            "bash", "-c", setUp + "; exec bash \"$0\" " + command, home + "/bin/oct");
    bash.environment().put("JAVA_HOME", System.getProperty("java.home"));
    bash.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = bash.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Jvm(process.waitFor(), output);
  }
}
