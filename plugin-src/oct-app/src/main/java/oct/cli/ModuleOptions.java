package oct.cli;

import static java.util.stream.Collectors.joining;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oct.flow.ParameterSpec;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes options from the descriptor's parameters, and shows them under their headings. */
final class ModuleOptions {
  private static final String GENERAL = "Options";

  private ModuleOptions() {}

  /** Where modules share a name, the first one's help is shown. */
  static void addTo(CommandSpec command, List<ParameterSpec> parameters) {
    for (ParameterSpec parameter : parameters) {
      if (command.findOption("--" + parameter.id()) == null) {
        command.addOption(option(parameter));
      }
    }
    command.usageMessage().abbreviateSynopsis(true).sortOptions(false);
    command.usageMessage().sectionMap().put(SECTION_KEY_OPTION_LIST, ModuleOptions::sections);
    command.parser().overwrittenOptionsAllowed(true);
  }

  private static OptionSpec option(ParameterSpec parameter) {
    OptionSpec.Builder option =
        OptionSpec.builder("--" + parameter.id())
            .userObject(parameter)
            .required(parameter.required());
    if (parameter.type() == ParameterSpec.Type.FLAG) {
      return option.type(boolean.class).arity("0").description(parameter.help()).build();
    }
    String unit = parameter.unit().isEmpty() ? "" : " [" + parameter.unit() + "]";
    String usual = parameter.defaultValue().map(value -> " Default: " + value + ".").orElse("");
    return option
        .type(String.class)
        .paramLabel(parameter.form())
        .description(parameter.help() + usual + unit)
        .build();
  }

  private static String sections(Help help) {
    Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
    for (OptionSpec option : help.commandSpec().options()) {
      String heading = option.userObject() instanceof ParameterSpec p ? p.section() : GENERAL;
      sections.computeIfAbsent(heading, unused -> new ArrayList<>()).add(option);
    }
    return sections.entrySet().stream()
        .map(s -> help.createHeading("%n%s:%n", s.getKey()) + list(help, s.getValue()))
        .collect(joining());
  }

  private static String list(Help help, List<OptionSpec> options) {
    return help.optionListExcludingGroups(
        options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
  }
}
