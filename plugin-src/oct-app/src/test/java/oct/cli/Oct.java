package oct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Stream;

/** One run of the real command line, in this process. */
record Oct(int exit, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("oct.root"));

  /** Each argument is turned into text; a collection gives several. */
  static Oct run(Object... args) {
    String[] words =
        Arrays.stream(args)
            .flatMap(arg -> arg instanceof Collection<?> many ? many.stream() : Stream.of(arg))
            .map(Object::toString)
            .toArray(String[]::new);
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      int exit = Main.run(words);
      return new Oct(exit, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  /** Runs a command that must succeed. */
  static Oct succeed(Object... args) {
    Oct result = run(args);
    assertThat(result.exit).as(result.err).isZero();
    return result;
  }
}
