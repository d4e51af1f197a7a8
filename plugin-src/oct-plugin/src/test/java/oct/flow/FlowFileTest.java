package oct.flow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowFileTest {
  private static final Descriptor DESCRIPTOR = Descriptor.load();
  private static final String FLOW =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- A comment, Ålesund. -->
      <flow version="1">
        <variable name="line">north</variable>
        <module id="input">
          <parameter name="file">${line}.sgy</parameter>
        </module>
        <module id="oct-stack" enabled="false"/>
        <module id="oct-estimation">
          <parameter name="velocity">1500:4500</parameter>
          <parameter name="origin">10,20</parameter>
        </module>
        <module id="output">
          <parameter name="file">${line}.js</parameter>
        </module>
      </flow>
      """;

  @TempDir Path folder;

  @Test
  void leavesOutDisabledModulesAndFillsInVariablesAndDefaults() throws IOException {
    Flow flow = read(FLOW, Map.of());

    assertThat(flow.steps())
        .extracting(step -> step.module().id())
        .containsExactly("input", "oct-estimation", "output");
    assertThat(flow.steps().get(0).reads()).containsExactly(Path.of("north.sgy"));
    assertThat(estimation(flow).text("origin")).contains("10,20");
    assertThat(estimation(flow).text("engine")).contains("auto");
  }

  @Test
  void setChangesVariablesAndParametersAndItsValuesStayText() throws IOException {
    Flow flow =
        read(
            FLOW,
            Map.of(
                "line", "${env:HOME} $1",
                "engine", "java",
                "origin", "",
                "oct-estimation.velocity", "2000:3000"));

    assertThat(flow.steps().get(0).reads()).containsExactly(Path.of("${env:HOME} $1.sgy"));
    assertThat(estimation(flow).text("engine")).contains("java");
    assertThat(estimation(flow).text("origin")).isEmpty();
    assertThat(estimation(flow).text("velocity")).contains("2000:3000");
  }

  @ParameterizedTest
  @CsvSource({"lime, Did you mean line?", "file, input.file or output.file"})
  void refusesASetThatNamesNothingOrTwoThings(String name, String advice) {
    assertThatThrownBy(() -> read(FLOW, Map.of(name, "x"))).hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
  void readsWhatWindowsSaves(String charset, boolean mark) throws IOException {
    String saved = (mark ? "\uFEFF" : "") + ("\n" + FLOW).replace("\n", "\r\n");
    Flow flow = read(saved.getBytes(Charset.forName(charset)), Map.of());
    assertThat(estimation(flow).text("velocity")).contains("1500:4500");
  }

  @Test
  void takesACodePageOnlyIfItIsDeclared() throws IOException {
    String declared = FLOW.replace("UTF-8", "ISO-8859-1").replace("1500:4500", "1500\u00A0:4500");
    assertThat(estimation(read(declared.getBytes(ISO_8859_1), Map.of())).text("velocity"))
        .contains("1500:4500");
    assertThatThrownBy(() -> read(FLOW.getBytes(ISO_8859_1), Map.of()))
        .hasMessageContaining("line 2: this is not UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version="1">    | version="2">      | line 3: the format version
          >north<         | ><                | line 4: line has no value
          ${line}.sgy     | ${env:HOME}       | line 6: ${env:home} is not declared
          ${line}.sgy     | ${sys:user.name}  | line 6: ${sys:user.name} is not declared
          ${line}.sgy     | ${line            | line 6: a ${ is not closed
          enabled=        | enable=           | line 8: <module> has no attribute enable
          oct-estimation  | oct-estimate      | Did you mean oct-estimation?
          1500:4500       | 4500:1500         | line 10: velocity "4500:1500" is reversed
          "origin"        | "velocity"        | line 11: velocity is given twice
          "origin"        | "orign"           | line 11: orign is not a parameter
          10,20</         | 10,20</x          | line 11: cannot be read as XML
          id="input"      | id="output"       | Start the flow with an input
          id="output"     | id="output" enabled="no" | End the flow with an output
          ${line}.js      | ./${line}.sgy     | would harm the input north.sgy
          """)
  void refusesWithTheLineAndTheCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(FLOW.replace(right, wrong), Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void noBreakSpacesAroundAValueAreNotPartOfIt() throws IOException {
    String copied = FLOW.replace("  ", "\u00A0\u00A0").replace(">north<", ">\u00A0north\u00A0<");
    assertThat(read(copied, Map.of()).steps().get(0).reads()).containsExactly(Path.of("north.sgy"));
  }

  @Test
  void loadsNoEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "south");
    String doctype = "<!DOCTYPE flow [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><flow ";
    assertThatThrownBy(
            () -> read(FLOW.replace("<flow ", doctype).replace("north", "&e;"), Map.of()))
        .hasMessageContaining("DOCTYPE is not allowed");
  }

  @Test
  void refusesAnEmptyFileAndEndlessNestingOrSize() {
    assertThatThrownBy(() -> read("\n", Map.of())).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read("<a>".repeat(50_000), Map.of())).hasMessageContaining("nest");
    assertThatThrownBy(() -> read(FLOW + " ".repeat(1 << 20), Map.of()))
        .hasMessageContaining("1 MiB");
  }

  @Test
  void knowsATemplateUnderEveryName() throws IOException {
    Path template = Files.createFile(folder.resolve("template.sgy"));
    Path dataset = Files.createDirectory(folder.resolve("template.js"));
    Map<Path, Path> outputs =
        Map.of(
            Files.createSymbolicLink(folder.resolve("soft.sgy"), template), template,
            Files.createLink(folder.resolve("hard.sgy"), template), template,
            Files.createSymbolicLink(folder.resolve("link"), dataset).resolve("new.sgy"), dataset);
    outputs.forEach(
        (output, like) ->
            assertThatThrownBy(
                    () -> read(FLOW, Map.of("like", "" + like, "output.file", "" + output)))
                .hasMessageContaining("would harm the input"));
  }

  private Flow read(String text, Map<String, String> overrides) throws IOException {
    return read(text.getBytes(UTF_8), overrides);
  }

  private Flow read(byte[] bytes, Map<String, String> overrides) throws IOException {
    Path file = Files.write(folder.resolve("flow.xml"), bytes);
    return FlowFile.read(List.of(file), overrides, DESCRIPTOR).get(0);
  }

  private static Parameters estimation(Flow flow) {
    return flow.steps().get(1).parameters();
  }
}
