package oct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** One run of a main class in a process of its own, and all that it printed. */
record Jvm(int exit, String output) {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  static Jvm run(
      String classPath, Map<String, String> environment, Class<?> main, List<String> arguments)
      throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
            ProcessHandle.current().info().command().orElseThrow(),
            "--add-modules=jdk.incubator.vector",
            "-cp",
            classPath,
            main.getName());
    java.command().addAll(arguments);
    java.environment().putAll(environment);
    Process process = java.redirectErrorStream(true).start();
    try (InputStream output = process.getInputStream()) {
      String text = new String(output.readAllBytes(), UTF_8);
      return new Jvm(process.waitFor(), text);
    }
  }
}
