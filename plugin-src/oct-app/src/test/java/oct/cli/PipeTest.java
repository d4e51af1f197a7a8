package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SU traces through standard input and output. */
@Tag("slow")
class PipeTest {
  private static final byte[] TRACES = new FieldFile().suBytes();

  @TempDir Path folder;

  private record Piped(int exit, byte[] out, String err) {}

  private static Piped pipe(byte[] input, String... words) {
    InputStream realIn = System.in;
    List<PrintStream> real = List.of(System.out, System.err);
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    try {
      System.setIn(new ByteArrayInputStream(input));
      System.setOut(new PrintStream(out));
      System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
      return new Piped(Main.run(words), out.toByteArray(), err.toString(StandardCharsets.UTF_8));
    } finally {
      System.setIn(realIn);
      System.setOut(real.get(0));
      System.setErr(real.get(1));
    }
  }

  @Test
  void regularizeGivesAPipeWhatItGivesAFileAndNothingElse() {
    String[] grid =
        "--origin=990,1990 --bin=20,20 --bins=2,2 --offsets=0:80:80 --azimuths=90 --engine=java --preset=paper"
            .split(" ", -1);
    Path file = folder.resolve("out.su");
    Oct.succeed(
        "regularize", FieldFile.write(folder.resolve("in.su"), TRACES), file, List.of(grid));

    Piped run =
        pipe(
            TRACES,
            Stream.concat(Stream.of("regularize", "-", "-"), Stream.of(grid))
                .toArray(String[]::new));

    assertThat(run.exit).as(run.err).isZero();
    assertThat(file).hasBinaryContent(run.out).hasSize(8 * (240 + 4 * 64));
    assertThat(run.err).contains("800 traces from standard input");
  }

  @Test
  void aFlowPipesToo() throws IOException {
    String flow =
        """
        <flow version="1">
          <module id="input"><parameter name="file">-</parameter></module>
          <module id="output"><parameter name="file">-</parameter></module>
        </flow>
        """;
    Piped run = pipe(TRACES, "run", Files.writeString(folder.resolve("f.xml"), flow).toString());
    assertThat(run.out).hasSameSizeAs(TRACES).isEqualTo(pipe(TRACES, "convert", "-", "-").out);
  }

  @Test
  void anEmptyOrBrokenPipeIsRefusedAndPassesNothingOn() {
    Piped empty = pipe(new byte[0], "convert", "-", "-");
    Piped cut = pipe(Arrays.copyOf(TRACES, 1400), "convert", "-", "-");

    assertThat(empty.err).contains("standard input: no traces came");
    assertThat(cut.err).contains("standard input: trace 3 ends 88 bytes early");
    assertThat(List.of(empty, cut)).allMatch(run -> run.exit == 2 && run.out.length == 0);
  }

  @Test
  void aFileRedirectedInIsAnInputToo() throws IOException, InterruptedException {
    Path file = FieldFile.write(folder.resolve("a.su"), TRACES);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java.toString(),
                "-cp",
                classes,
                Main.class.getName(),
                "convert",
                "-",
                file.toString(),
                "--overwrite")
            .redirectInput(file.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(process.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .contains("harm the input");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(file).hasBinaryContent(TRACES);
  }
}
