package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example plugin of the manual, built and installed as the manual says. */
@Tag("slow")
class PluginTest {
  private static final Path SHOTS = Oct.ROOT.resolve("testdata/shots.sgy");

  @TempDir Path folder;

  @Test
  void itsModuleRunsInAFlowWithItsOwnParameters() throws Exception {
    Jvm oct = runWith(example("xml"));

    assertThat(oct.exit()).as(oct.output()).isZero();
    float[] original = Whole.read(SHOTS).samples()[7];
    float[] scaled = Whole.read(folder.resolve("out.js")).samples()[7];
    for (int i = 0; i < original.length; i++) {
      assertThat(scaled[i]).isEqualTo(-2 * original[i]);
    }
  }

  @Test
  void itCannotTakeThePlaceOfAnotherModule() throws Exception {
    Jvm oct = runWith(example("xml").replace("id=\"scale\"", "id=\"oct-stack\""));

    assertThat(oct.exit()).as(oct.output()).isEqualTo(2);
    assertThat(oct.output()).contains("scale.jar", "there is a module oct-stack already");
  }

  private Jvm runWith(String descriptor) throws Exception {
    Path classes = folder.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Path source = Files.writeString(folder.resolve("Scale.java"), example("java"));
    Files.writeString(services.resolve("oct.flow.FlowModule"), "shop.Scale\n");
    Files.writeString(classes.resolve("plugin-descriptor.xml"), descriptor);
    tool("javac", "-proc:none", "-cp", Jvm.CLASS_PATH, "-d", classes, source);
    tool("jar", "-cf", folder.resolve("scale.jar"), "-C", classes, ".");
    Path flow =
        Files.writeString(
            folder.resolve("flow.xml"),
            """
            <flow version="1">
              <module id="input"/>
              <module id="scale"><parameter name="factor">-2</parameter></module>
              <module id="output"/>
            </flow>
            """);
    return Jvm.run(
        Jvm.CLASS_PATH,
        Map.of("OCT_PLUGINS", folder.toString()),
        Main.class,
        List.of(
            "run",
            flow.toString(),
            "--set=input.file=" + SHOTS,
            "--set=output.file=" + folder.resolve("out.js")));
  }

  private static String example(String language) throws IOException {
    String page = Files.readString(Oct.ROOT.resolve("docs/plugins.md"));
    int start = page.indexOf('\n', page.indexOf("```" + language));
    return page.substring(start + 1, page.indexOf("```", start));
  }

  private static void tool(String name, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }
}
