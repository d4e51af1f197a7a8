package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
  private static final Path SHOTS = Oct.ROOT.resolve("testdata/shots.sgy");

  /** In the commands, @ stands for the test's folder. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          regularise @in.sgy @out.js                              | Did you mean regularize?
          regularize @in.sgy                                      | OUT
          regularize @in.sgy @out.js @more.js                     | out.js: there is no such file
          spread @in.sgy @out.js @more.js --parameters @p.js      | one argument too many
          regularize @in.sgy @out.js --velocty 1:2                | Did you mean --velocity?
          regularize @in.sgy @out.js --velocity 4000:2000         | is reversed
          regularize @none.sgy @out.js                            | none.sgy
          regularize @cut.sgy @out.js                             | cut.sgy
          regularize @in.sgy @out.txt                             | out.txt
          regularize @in.sgy @none/out.js                         | out.js
          regularize @in.sgy @old.sgy --parameters @p.js          | --overwrite
          regularize @in.sgy @out.su --parameters @p.js --output-format ibm | out.su
          regularize @in.sgy @in.sgy --overwrite                  | harm the input
          regularize @in.sgy @old.sgy --like @old.sgy --overwrite | harm the input
          regularize @in.sgy @out.js --parameters @out.js         | harm the input
          regularize @in.sgy @out.js --origin 9e5,9e5 --bins 2,2  | misses the input
          estimate @in.sgy @p.sgy                                 | ends in .js
          stack @in.sgy @out.js                                   | --parameters
          stack @in.sgy @out.js --parameters @old.sgy             | old.sgy
          run @none.xml                                           | none.xml
          run @in.sgy                                             | in.sgy
          demo @in.sgy                                            | in.sgy
          """)
  void badInputGetsOneMessageAndHarmsNothing(String command, String cause, @TempDir Path folder)
      throws IOException {
    byte[] shots = Files.readAllBytes(SHOTS);
    Files.write(folder.resolve("in.sgy"), shots);
    Files.write(folder.resolve("old.sgy"), shots);
    Files.write(folder.resolve("cut.sgy"), Arrays.copyOf(shots, shots.length - 100));
    List<String> words =
        Arrays.stream(command.split(" ", -1)).map(w -> w.replace("@", folder + "/")).toList();

    Oct result = Oct.run(words);

    assertThat(result.exit()).as(result.err()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err().lines().filter(line -> line.startsWith("oct: ")))
        .singleElement()
        .asString()
        .contains(cause);
    assertThat(result.err()).doesNotContain("Exception", "\tat ");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.sgy", "old.sgy", "cut.sgy");
    assertThat(folder.resolve("in.sgy")).hasBinaryContent(shots);
    assertThat(folder.resolve("old.sgy")).hasBinaryContent(shots);
  }
}
