package oct.flow;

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
import org.junit.jupiter.params.provider.ValueSource;

class SiteDefaultsTest {
  private static final Descriptor DESCRIPTOR = Descriptor.load();

  @TempDir Path folder;

  private SiteDefaults read(String text, String charset) throws IOException {
    Path file = Files.writeString(folder.resolve("site"), text, Charset.forName(charset));
    return SiteDefaults.read(file, DESCRIPTOR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "version = 1\nengine = java  # no GPU here\nmidpoint-aperture = 0=50,900=80.5",
        "\uFEFF# Our site \\\r\n\r\nENGINE: Java\r\nMidpoint-Aperture\t0=50, 900=80.5\r\n",
        "--engine java\r--midpoint-aperture=0=50,900=80.5\r",
        "sep=;\nengine;java;;\n;;;\nmidpoint-aperture;0=50,900=80.5;;\n",
        "\"# A title\",\"\"\n\"engine\",\"java\"\n,\n\"midpoint-aperture\",\"0=50,900=80.5\"\n",
        "\u00A0engine\u00A0=\u00A0java\u00A0\n  midpoint-aperture  =  0=50,900=80.5  "
      })
  void readsWhatPeopleAndSpreadsheetsSave(String text) throws IOException {
    ModuleSpec estimation = DESCRIPTOR.module("oct-estimation").orElseThrow();
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
      Parameters values = estimation.configure("", read(text, charset).of(estimation)).parameters();
      assertThat(values.text("engine")).hasValue("java");
      assertThat(values.text("midpoint-aperture")).hasValue("0=50,900=80.5");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thraeds = 4                | Did you mean threads?
          Defaults of our site       | title or a note with #
          window;40,5                | decimals take a point
          velocity = 4000:2000       | is reversed
          threads                    | cannot be read
          threads = ${sys:user.name} | "${sys:user.name}" cannot be read
          include = other            | is not an option
          overwrite = yes            | belongs to one job
          like = a.sgy               | belongs to one job
          bin = 25,25                | belongs to one job
          Engine = opencl            | given twice
          version = 2                | newer release
          """)
  void refusesWithTheLineAndTheCause(String line, String cause) {
    assertThatThrownBy(() -> read("engine = java\n\n" + line + "\n# The end\n", "UTF-8"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("site, line 3", cause);
  }

  @Test
  void fillsOnlyWhatAFlowAndItsParameterDatasetLeaveOpen() throws IOException {
    SiteDefaults site =
        read("engine java\nthreads 3\nwindow 30\noffset-aperture 99\noutput-format ibm", "UTF-8");
    Path templates = Path.of(System.getProperty("oct.root"), "flow-templates");
    List<Flow> flows =
        FlowFile.read(
            List.of(
                templates.resolve("01-estimate.xml"), templates.resolve("02-stack-and-spread.xml")),
            Map.of("input", "a.sgy", "parameters", "p.js", "output", "b.sgy", "window", "50"),
            DESCRIPTOR,
            site);
    Parameters estimation = flows.get(0).steps().get(1).parameters();
    Parameters stack = flows.get(1).steps().get(1).parameters();

    assertThat(estimation.number("window")).hasValue(50.0);
    assertThat(estimation.number("offset-aperture")).hasValue(99.0);
    assertThat(stack.number("offset-aperture")).isEmpty();
    assertThat(stack.integer("threads")).hasValue(3);
    assertThat(flows.get(0).steps().get(2).parameters().text("output-format")).hasValue("float");
  }
}
