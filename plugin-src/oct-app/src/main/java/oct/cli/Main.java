package oct.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import oct.BadInputException;
import oct.flow.Descriptor;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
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

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show the reasons for the program's choices on standard error.")
  void setVerbose(boolean verbose) {
    if (verbose) {
      Configurator.setLevel("oct", Level.DEBUG);
    }
  }

  public static void main(String[] args) throws ReflectiveOperationException {
    useLaunchersStandardError();
    skipUnusedLibraryParts();
    System.exit(run(args));
  }

  /** Runs one command line, and gives its exit code. */
  static int run(String... args) {
    try {
      int exit = commandLine(args).execute(args);
      // A PrintStream keeps its faults to itself until it is asked.
      if (exit == ExitCode.OK && System.out.checkError()) {
        System.err.println(
            "oct: standard output is closed or full, so what was printed there is incomplete. Any"
                + " output files are whole.");
        return ExitCode.SOFTWARE;
      }
      return exit;
    } catch (OutOfMemoryError | BadInputException e) {
      return Failures.explain(e, System.err);
    }
  }

  private static List<Subcommand> subcommands() {
    return List.of(
        new DemoCommand(),
        new RegularizeCommand(),
        new DenoiseCommand(),
        new EstimateCommand(),
        new StackCommand(),
        new SpreadCommand(),
        new VelocitiesCommand(),
        new AttributesCommand(),
        new StaticsCommand(),
        new RunCommand(),
        new SubmitCommand(),
        new ConvertCommand(),
        new InfoCommand(),
        new CompareCommand(),
        new ReportCommand(),
        new PanelsCommand(),
        new UiCommand(),
        new SynthesizeCommand(),
        new BenchCommand(),
        new DevicesCommand());
  }

  /** Describing a command to picocli takes time, so where one is named the rest are left out. */
  private static List<Subcommand> subcommandsFor(String... args) {
    List<Subcommand> all = subcommands();
    for (Subcommand command : all) {
      if (args.length > 0
          && command.getClass().getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return all;
  }

  static CommandLine commandLine(String... args) {
    Descriptor descriptor = Descriptor.load();
    CommandLine oct = new CommandLine(new Main());
    oct.getCommandSpec().versionProvider(() -> new String[] {version()});
    subcommandsFor(args).forEach(command -> oct.addSubcommand(command.commandLine(descriptor)));
    return oct.setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(32)
        .setParameterExceptionHandler((fault, words) -> Failures.explain(fault, System.err))
        .setExecutionExceptionHandler((fault, line, parsed) -> Failures.explain(fault, System.err));
  }

  private static String version() throws IOException {
    Properties build = new Properties();
    try (InputStream file = Main.class.getResourceAsStream("/git.properties")) {
      if (file != null) {
        build.load(file);
      }
    }
    String commit = build.getProperty("git.commit.id.abbrev", "unknown");
    return "oct %s (commit %s%s)"
        .formatted(
            Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "unpackaged"),
            commit,
            Boolean.parseBoolean(build.getProperty("git.dirty")) ? "-changed" : "");
  }

  /** Together these would take as long as all the rest of the start. */
  private static void skipUnusedLibraryParts() {
    // The XML reader's own log would start log4j, which otherwise waits for the first warning.
    String logging = "org.apache.commons.logging.";
    System.setProperty(logging + "LogFactory", logging + "impl.LogFactoryImpl");
    System.setProperty(logging + "Log", logging + "impl.NoOpLog");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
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
