package oct.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import oct.flow.Descriptor;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code oct} command. */
@Command(
    name = "oct",
    description = "Regularizes prestack seismic data by offset-continuation-trajectory stacking.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nStart with 'oct demo'. 'oct COMMAND --help' lists a command's options.")
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    useLaunchersStandardError();
    System.exit(run(args));
  }

  /** Runs one command line, and gives its exit code. */
  static int run(String... args) {
    try {
      return commandLine().execute(args);
    } catch (OutOfMemoryError e) {
      return Faults.explain(e, System.err);
    }
  }

  private static List<Subcommand> subcommands() {
    return List.of(
        new DemoCommand(),
        new RegularizeCommand(),
        new EstimateCommand(),
        new StackCommand(),
        new SpreadCommand(),
        new RunCommand(),
        new ConvertCommand(),
        new InfoCommand(),
        new CompareCommand(),
        new DevicesCommand());
  }

  private static CommandLine commandLine() {
    Descriptor descriptor = Descriptor.load();
    CommandLine oct = new CommandLine(new Main());
    String version = Main.class.getPackage().getImplementationVersion();
    oct.getCommandSpec().version("oct " + Objects.requireNonNullElse(version, "(unpackaged)"));
    subcommands().forEach(command -> oct.addSubcommand(command.commandLine(descriptor)));
    return oct.setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(32)
        .setParameterExceptionHandler((fault, args) -> Faults.explain(fault, System.err))
        .setExecutionExceptionHandler((fault, line, parsed) -> Faults.explain(fault, System.err));
  }

  /** The launcher filters the JVM's standard error, and hands over the real one by its number. */
  private static void useLaunchersStandardError() throws ReflectiveOperationException {
    Integer number = Integer.getInteger("oct.stderr");
    if (number != null) {
      Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
      byNumber.setAccessible(true);
      System.setErr(new PrintStream(new FileOutputStream(byNumber.newInstance(number)), true));
    }
  }
}
