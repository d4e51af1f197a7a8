package oct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line in a process of its own, which can be killed. It writes progress records. */
final class Child implements AutoCloseable {
  private final Process process;
  private final BufferedReader lines;
  private final StringBuilder said = new StringBuilder();

  /** The wrapper is a command that starts Java, such as env. */
  Child(List<String> wrapper, List<String> javaOptions, List<?> arguments) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(java(javaOptions));
    arguments.forEach(argument -> command.add(argument.toString()));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    lines = process.inputReader(UTF_8);
  }

  Child(List<?> arguments) throws IOException {
    this(List.of(), List.of(), arguments);
  }

  /** Runs a command that must succeed, and gives all that it printed. */
  static String succeed(List<?> arguments) throws IOException, InterruptedException {
    try (Child child = new Child(arguments)) {
      Oct result = child.end();
      assertThat(result.exit()).as(result.err()).isZero();
      return result.err();
    }
  }

  /**
   * The command that stands for the launcher, tuned for a quick start. It has no Vector API, and so
   * gives other bits than this process.
   */
  static List<String> java(List<String> options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.add("-Doct.progress=records");
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    return command;
  }

  /** Reads up to a line that matches, and says whether there was one. */
  boolean awaitLine(String pattern) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      said.append(line).append('\n');
      if (line.matches(pattern)) {
        return true;
      }
    }
    return false;
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  /** Waits for the end. Both streams are in the result's {@code err}. */
  Oct end() throws IOException, InterruptedException {
    lines.lines().forEach(line -> said.append(line).append('\n'));
    return new Oct(process.waitFor(), "", said.toString());
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
