package oct.host;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import oct.Threads;
import org.apache.logging.log4j.LogManager;

/**
 * Keeps what the host prints, which is several lines for each volume, off the standard streams
 * unless the log is verbose.
 */
final class HostChatter implements AutoCloseable {
  private static final Pattern FAULT =
      Pattern.compile("(Caused by: )?[\\w.]+(Exception|Error)\\b.*");

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final boolean isVerbose = LogManager.getLogger(HostChatter.class).isDebugEnabled();
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final Set<String> faults = new LinkedHashSet<>();
  private final Thread atExit = new Thread(this::tellFaults);

  HostChatter() {
    System.setOut(sieve(out));
    System.setErr(sieve(err));
    // After some faults the host ends the process itself.
    Threads.atExit(atExit);
  }

  private PrintStream sieve(PrintStream ours) {
    return new PrintStream(
        new OutputStream() {
          @Override
          public void write(int one) {
            write(new byte[] {(byte) one}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int first, int count) {
            if (isOurs()) {
              ours.write(bytes, first, count);
            } else {
              hear(bytes, first, count);
            }
          }

          @Override
          public void flush() {
            ours.flush();
          }
        },
        true,
        Charset.defaultCharset());
  }

  private static boolean isOurs() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .filter(
                        name ->
                            !name.matches("(java|jdk|sun|org\\.apache)\\..*")
                                && !name.startsWith(HostChatter.class.getName()))
                    .findFirst())
        .filter(name -> name.startsWith("oct."))
        .isPresent();
  }

  private synchronized void hear(byte[] bytes, int first, int count) {
    if (isVerbose) {
      err.write(bytes, first, count);
    }
    for (int i = first; i < first + count; i++) {
      if (bytes[i] == '\n') {
        Optional.of(line.toString(Charset.defaultCharset()).strip())
            .filter(FAULT.asMatchPredicate())
            .ifPresent(fault -> faults.add(fault.replace("Caused by: ", "")));
        line.reset();
      } else {
        line.write(bytes[i]);
      }
    }
  }

  /** The exceptions that the host has printed, without their stack traces. */
  synchronized String faults() {
    return faults.isEmpty() ? "it gave no reason" : String.join("; ", faults);
  }

  private synchronized void tellFaults() {
    if (!faults.isEmpty()) {
      err.println("oct: the host has ended the job: " + faults());
    }
  }

  @Override
  public void close() {
    Threads.notAtExit(atExit);
    System.setOut(out);
    System.setErr(err);
  }
}
