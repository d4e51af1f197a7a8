package oct.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.flow.Flow;
import oct.flow.Host;
import oct.flow.ParameterSpec;
import oct.flow.Step;
import oct.job.HostLoader;
import oct.job.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run flow files, one after another.")
final class RunCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FLOW", description = "As in flow-templates.")
  List<Path> files;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a value to a variable, a PARAMETER or a MODULE.PARAMETER.")
  Map<String, String> overrides = new LinkedHashMap<>();

  @Option(
      names = "--check",
      description =
          "Check the flows against the headers of their input, and show their values. Process nothing.")
  boolean check;

  @Option(
      names = "--reuse",
      description =
          "Leave out the first flows if an earlier run with this option made their outputs from the same input and settings.")
  boolean reuse;

  @Option(
      names = "--host",
      paramLabel = "CLASSPATH",
      description =
          "Run them in the JavaSeis host of these jars, whose own modules they may then use.")
  @Nullable String hostPath;

  @Mixin JobOptions options = new JobOptions();

  @Override
  boolean takesSiteDefaults() {
    return true;
  }

  @Override
  public void run() {
    List<Flow> flows = readFlows(files, overrides);
    Optional<Host> host = Optional.ofNullable(hostPath).map(HostLoader::hostOn);
    if (check) {
      try (Job job = new Job(options.scratch).in(host).reusing(reuse)) {
        job.checkWithHeaders(flows);
      }
      flows.forEach(this::show);
    } else {
      options.run(flows, new Job(options.scratch).in(host).reusing(reuse), out());
    }
  }

  private void show(Flow flow) {
    out().println(flow.name() + ": no fault found");
    for (Step step : flow.steps()) {
      out().println("  " + step.module().label());
      for (ParameterSpec spec : step.module().parameters()) {
        step.parameters()
            .text(spec.id())
            .ifPresent(value -> out().println("    " + spec.id() + " = " + value));
      }
    }
  }
}
