package oct.cli;

import static oct.flow.ModuleIds.INPUT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oct.Pipe;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.qc.Census;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Show a dataset's format, geometry, fold and warnings.")
final class InfoCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "IN",
      description = "JavaSeis, SEG-Y or SU: files, or folders of them; - for a pipe.")
  List<Path> names;

  @Option(names = "--json", description = "Print JSON, for scripts.")
  boolean json;

  @Override
  List<String> modules() {
    return List.of(INPUT);
  }

  @Override
  public void run() {
    Path in = names.get(0);
    try (DatasetReader reader = Reading.openQuietly(input(names).parameters(), "file")) {
      // The text comes in two parts, so that a long or a failing pass still shows the first.
      InfoText text = new InfoText(out(), reader.framework());
      if (!json) {
        text.printDescription(Pipe.IN.nameOf(in), reader.format());
        text.printWarnings(reader.warnings());
      }
      Census census = Census.of(reader);
      if (json) {
        List<String> warnings = new ArrayList<>(reader.warnings());
        warnings.addAll(census.warnings());
        out().println(InfoJson.of(in, reader, census, warnings));
      } else {
        text.printCensus(census);
        text.printWarnings(census.warnings());
      }
      out().flush();
    }
  }
}
