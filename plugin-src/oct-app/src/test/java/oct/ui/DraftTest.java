package oct.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.flow.Descriptor;
import oct.flow.FlowFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
  private static final String COMMENTED =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Line 7, as agreed. -->
      <flow version="1">
        <variable name="line">süd</variable>   <!-- on its line -->

        <!-- above
             a module -->
        <module id="input">
          <parameter name="file">${line} &lt;&amp;&gt;.sgy</parameter>
          <!-- last in a module -->
        </module>
        <module id="oct-stack" enabled="false"/> <!-- left out -->
        <module id="output">
          <parameter name="file">out.js</parameter>
        </module>
        <!-- last in the flow -->
      </flow>
      <!-- after it -->
      """;

  @TempDir Path folder;

  @Test
  void keepsEveryCommentInItsPlace() {
    assertThat(DraftWriter.text(DraftReader.read("a.xml", "", COMMENTED))).isEqualTo(COMMENTED);
  }

  @Test
  void savesEveryTemplateAsItIs() throws IOException {
    Path templates = Served.TESTDATA.resolveSibling("flow-templates");
    List<Draft> drafts = FlowStore.templates();
    assertThat(drafts).hasSameSizeAs(templates.toFile().list((in, name) -> name.endsWith(".xml")));
    for (Draft draft : drafts) {
      assertThat(DraftWriter.text(draft))
          .isEqualTo(
              Files.readString(templates.resolve(draft.name())).replace(" enabled=\"true\"", ""));
    }
  }

  @Test
  void opensAWindowsFileAndSavesWhatOctRunReads() throws IOException {
    Path file = folder.resolve("a.xml");
    Files.writeString(file, COMMENTED.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    FlowStore store = new FlowStore(new ServedFolder(folder));

    store.save(store.open("a.xml"));

    assertThat(Files.readString(file)).isEqualTo(COMMENTED);
    assertThat(FlowFile.read(List.of(file), Map.of(), Descriptor.load()).get(0).steps())
        .extracting(step -> step.parameters().text("file").orElseThrow())
        .containsExactly("süd <&>.sgy", "out.js");
  }

  @Test
  void replacesOnlyTheFileThatItOpened() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), COMMENTED);
    FlowStore store = new FlowStore(new ServedFolder(folder));
    Draft opened = store.open("a.xml");
    String edited = COMMENTED.replace("Line 7", "Line 8");
    Files.writeString(file, edited);

    assertThatThrownBy(() -> store.save(opened)).hasMessageContaining("has changed on disk");
    assertThatThrownBy(() -> store.save(Served.draft("a.xml"))).hasMessageContaining("exists");
    assertThatThrownBy(() -> store.save(Served.draft("a.sgy"))).hasMessageContaining(".xml");
    assertThat(Files.readString(file)).isEqualTo(edited);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE flow><flow version='1'/>",
        "<flow version='2'/>",
        "<parset/>",
        "<flow version='1'>a note</flow>",
        "<flow version='1'><modul id='input'/></flow>",
        "<flow version='1'><module id='input' enabled='perhaps'/></flow>",
        "<flow version='1'><variable name='a' value='1'/></flow>",
        "<flow version='1'>"
      })
  void refusesWhatSavingWouldLose(String text) {
    assertThatThrownBy(() -> DraftReader.read("a.xml", "", "\n" + text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("a.xml, line 2: ");
  }

  @Test
  void aMarginCannotBringInAModule() {
    Draft.Margins none = new Draft.Margins("", "");
    String inside = "<!-- --><module id=\"input\"/><!-- -->";
    Draft draft = new Draft("a.xml", "", List.of(), List.of(), none, inside);
    assertThatThrownBy(() -> DraftWriter.text(draft)).isInstanceOf(BadInputException.class);
  }
}
