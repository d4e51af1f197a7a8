package oct.dataset;

import static oct.dataset.Content.assertRefused;
import static oct.dataset.Content.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputGuardTest {
  private static final WriteOptions OVERWRITE = new WriteOptions(true, SampleFormat.FLOAT);

  private final Content old = Content.example();
  private final Content fresh = Content.random(2, Content.TIME);
  @TempDir Path folder;

  private static void assertHarms(Path output, Path input, String relation) {
    assertRefused(
        () -> Datasets.checkOutput(output, true, List.of(input)), relation + " the input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.js", "a.sgy", "a.SU"})
  void replacesAnOutputOnlyWhenAskedAndOnlyOnCommit(String name) {
    Path output = old.write(folder.resolve(name));
    assertRefused(() -> fresh.write(output), name, "--overwrite");
    try (DatasetWriter writer = Datasets.create(output, fresh.framework(), OVERWRITE)) {
      fresh.frames().forEach(writer::write);
    }
    assertThat(read(output).samples()).isDeepEqualTo(old.samples());
    assertThat(read(fresh.write(output, OVERWRITE)).samples()).isDeepEqualTo(fresh.samples());
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.js", "a.sgy"})
  void sparesAnOutputThatAppearedMeanwhile(String name) {
    Path output = folder.resolve(name);
    try (DatasetWriter writer = Datasets.create(output, fresh.framework(), WriteOptions.DEFAULT)) {
      fresh.frames().forEach(writer::write);
      assertThat(output).doesNotExist();
      old.write(output);
      assertRefused(writer::commit, "exists already");
    }
    assertThat(read(output).samples()).isDeepEqualTo(old.samples());
  }

  @Test
  void leavesNothingWhenItCannotStart() {
    Content broken = old.with(Map.of(), Map.of("notes", folder.resolve("absent")));
    assertRefused(() -> broken.write(folder.resolve("a.js")), "absent is missing");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesAnUnknownSuffixAMissingFolderAndAForeignFormat() {
    assertRefused(() -> old.write(folder.resolve("a.dat")), ".js, .sgy, .segy or .su");
    assertRefused(() -> old.write(folder.resolve("no/a.js")), "there is no folder");
    assertRefused(() -> old.write(folder.resolve("a.js"), SampleFormat.IBM), "no ibm samples");
    assertRefused(
        () -> old.write(folder.resolve("a.sgy"), SampleFormat.COMPRESSED_INT16), "float or ibm");
  }

  @Test
  void refusesAReadOnlyFolder() throws IOException {
    Path locked = Files.createDirectory(folder.resolve("locked"));
    assertThat(locked.toFile().setWritable(false)).isTrue();
    assumeFalse(Files.isWritable(locked), "this user may write anywhere");
    assertRefused(() -> old.write(locked.resolve("a.js")), "read-only");
  }

  @Test
  void knowsAnInputUnderAnyName() throws IOException {
    Path file = old.write(folder.resolve("in.sgy"));
    Path dataset = old.write(folder.resolve("in.js"));
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), folder);
    assertHarms(alias.resolve("in.sgy"), file, "is");
    assertHarms(dataset.resolve("../in.sgy"), file, "is");
    assertHarms(Files.createLink(folder.resolve("hard.sgy"), file), file, "is");
    assertHarms(Files.createSymbolicLink(folder.resolve("soft.js"), dataset), dataset, "is");
    assertHarms(alias.resolve("in.js/out.sgy"), dataset, "lies inside");
    Path inner = old.write(dataset.resolve("inner.sgy"));
    assertHarms(dataset, Files.createSymbolicLink(folder.resolve("link"), inner), "contains");
  }

  @Test
  void deletesNothingThatIsNotTheDatasetsOwn() throws IOException {
    Path dataset = old.write(folder.resolve("a.js"));
    Path notes = Files.writeString(dataset.resolve("Sorted picks.txt"), "a week's work");
    assertRefused(() -> fresh.write(dataset, OVERWRITE), "Sorted picks.txt");
    assertThat(notes).exists();

    Path script = Files.writeString(folder.resolve("page.js"), "let a;");
    assertRefused(() -> fresh.write(script, OVERWRITE), "not a JavaSeis dataset");
    Path directory = Files.createDirectory(folder.resolve("b.sgy"));
    assertRefused(() -> fresh.write(directory, OVERWRITE), "not a plain file");
  }

  @Test
  void followsNoLinkWhenReplacing() throws IOException {
    Path original = old.write(folder.resolve("original.js"));
    fresh.write(Files.createSymbolicLink(folder.resolve("link.js"), original), OVERWRITE);
    Path sharing = old.write(folder.resolve("sharing.js"));
    Files.delete(sharing.resolve("TraceFile0"));
    Files.createSymbolicLink(sharing.resolve("TraceFile0"), original.resolve("TraceFile0"));
    fresh.write(sharing, OVERWRITE);
    assertThat(read(original).samples()).isDeepEqualTo(old.samples());
  }
}
