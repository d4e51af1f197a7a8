package oct.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oct.flow.Descriptor;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes the reference page from the commands and the descriptor, and holds the page to it. */
class ReferenceTest {
  private static final Path PAGE = Oct.ROOT.resolve("docs/reference.md");

  private final StringBuilder page = new StringBuilder();

  @Test
  void thePageIsWhatTheProgramDeclares() throws IOException {
    page.append(
        """
        # Reference

        This page is generated from the commands and [plugin-descriptor.xml](../plugin-descriptor.xml), by
        `mvn -Dquick -Dtest=ReferenceTest -Doct.remake test`. The unit `length` is the data's, metres or feet.

        ## Commands
        """);
    Main.commandLine().getSubcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .forEach(this::addCommand);
    page.append("\n## Modules\n");
    Map<ParameterSpec, String> described = new LinkedHashMap<>();
    Descriptor.load().modules().forEach(module -> addModule(module, described));
    if (System.getProperty("oct.remake") != null) {
      Files.writeString(PAGE, page);
    }

    assertThat(PAGE).as("the page, which -Doct.remake makes again").hasContent(page.toString());
  }

  @Test
  void helpShowsAPercentSignAsItIsWritten() {
    Oct help = Oct.succeed("regularize", "--help");

    assertThat(help.out()).contains("[%]").doesNotContain("%%");
    assertThat(help.err()).isEmpty();
  }

  private void addCommand(CommandSpec command) {
    String arguments =
        command.positionalParameters().stream().map(p -> " " + p.paramLabel()).collect(joining());
    page.append("\n### oct %s%s\n\n".formatted(command.name(), arguments))
        .append(String.join(" ", command.usageMessage().description()))
        .append("\n");
    List<String> rows = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    command.positionalParameters().forEach(p -> rows.add(row("`" + p.paramLabel() + "`", help(p))));
    for (OptionSpec option : command.options()) {
      if (option.userObject() instanceof ParameterSpec) {
        parameters.add("`" + option.longestName() + "`");
      } else if (!option.inherited() && !option.hidden()) {
        String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
        rows.add(row("`" + option.longestName() + value + "`", help(option)));
      }
    }
    addTable(row("Argument", "Meaning") + "|---|---|\n", rows);
    if (!parameters.isEmpty()) {
      page.append("\nFrom the [modules](#modules): " + String.join(", ", parameters) + ".\n");
    }
  }

  private void addModule(ModuleSpec module, Map<ParameterSpec, String> described) {
    page.append("\n### %s\n\n%s: %s\n".formatted(module.id(), module.label(), module.help()));
    List<String> rows = new ArrayList<>();
    Map<String, List<String>> shared = new LinkedHashMap<>();
    for (ParameterSpec parameter : module.parameters()) {
      String first = described.putIfAbsent(parameter, module.id());
      String name = "`" + parameter.id() + "`";
      if (first == null) {
        String usual = parameter.required() ? "required" : parameter.defaultValue().orElse("");
        rows.add(row(name, parameter.form(), parameter.unit(), usual, parameter.help()));
      } else {
        shared.computeIfAbsent(first, unused -> new ArrayList<>()).add(name);
      }
    }
    addTable(
        row("Parameter", "Value", "Unit", "Default", "Meaning") + "|---|---|---|---|---|\n", rows);
    shared.forEach(
        (first, names) ->
            page.append(
                "\nAs in [%s](#%s): %s.\n".formatted(first, first, String.join(", ", names))));
  }

  private void addTable(String head, List<String> rows) {
    if (!rows.isEmpty()) {
      page.append("\n").append(head).append(String.join("", rows));
    }
  }

  private static String help(ArgSpec argument) {
    return String.join(" ", argument.description());
  }

  private static String row(String... cells) {
    return List.of(cells).stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }
}
