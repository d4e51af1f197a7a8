package oct.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import oct.BadInputException;
import oct.bench.WrongAnswerException;
import oct.flow.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit code. Only our own bugs get a stack trace. */
final class Failures {
  private Failures() {}

  static int explain(Throwable fault, PrintStream err) {
    if (fault instanceof ParameterException usage) {
      if (usage.getCommandLine().getParseResult().originalArgs().isEmpty()) {
        usage.getCommandLine().usage(err);
      } else {
        err.println("oct: " + usage(usage));
      }
      return ExitCode.USAGE;
    }
    // Thread pools and streams wrap what went wrong.
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        // A message may quote a file, which must not steer the terminal.
        err.println(
            "oct: " + String.valueOf(cause.getMessage()).replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
        return ExitCode.USAGE;
      }
      String message = plainly(cause);
      if (!message.isEmpty()) {
        err.println("oct: " + message);
        return ExitCode.SOFTWARE;
      }
    }
    err.println("oct: an unexpected fault. Please report it with these lines:");
    fault.printStackTrace(err);
    return ExitCode.SOFTWARE;
  }

  private static String plainly(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return ("out of memory with a heap of " + megabytes + " MB. Allow more, as with")
          + (" JAVA_OPTS=-Xmx" + 2 * megabytes + "m, or use smaller apertures.");
    }
    if (fault instanceof WrongAnswerException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof UncheckedIOException wrapper) {
      IOException cause = Objects.requireNonNull(wrapper.getCause());
      String context = Objects.toString(wrapper.getMessage(), "");
      boolean bare = context.isEmpty() || context.equals(cause.toString());
      String reason = reason(cause);
      return (bare ? reason : context.contains(reason) ? context : context + ": " + reason)
          + advice(reason);
    }
    return fault instanceof IOException io ? reason(io) + advice(reason(io)) : "";
  }

  private static String reason(IOException fault) {
    String message = Objects.toString(fault.getMessage(), fault.getClass().getSimpleName());
    if (fault instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    return fault instanceof NoSuchFileException ? message + ": no such file or folder" : message;
  }

  private static String advice(String reason) {
    return reason.contains("No space left") || reason.contains("quota exceeded")
        ? ". Free some space, or choose another disk for the output or, with --scratch or TMPDIR, for scratch."
        : "";
  }

  private static String usage(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    String help = "See '" + command.getCommandSpec().qualifiedName() + " --help'.";
    if (fault instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        String name = word.split("=", 2)[0];
        List<String> options = new ArrayList<>(command.getCommandSpec().optionsMap().keySet());
        return name + " is not an option here. " + nearest(name, options, help);
      }
      return command.getSubcommands().isEmpty()
          ? "\"" + word + "\" is one argument too many. " + help
          : word + " is not a command. " + nearest(word, command.getSubcommands().keySet(), help);
    }
    return fault.getMessage() + ". " + help;
  }

  private static String nearest(String word, Collection<String> known, String otherwise) {
    return Spelling.suggestion(word, known).orElse(otherwise);
  }
}
