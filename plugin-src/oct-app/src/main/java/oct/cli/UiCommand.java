package oct.cli;

import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import oct.ui.Builder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ui", description = "Build, try and run flows, and view datasets, in a browser.")
final class UiCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder to work in. Nothing outside it is reached. Default: this one.")
  Path folder = Path.of(".");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port, on loopback only. Default: any that is free.")
  int port;

  @Override
  public void run() {
    Builder builder = Builder.start(folder, port, descriptor());
    Runtime.getRuntime().addShutdownHook(new Thread(builder::close, "stop"));
    System.err.println(
        "Open this address, and keep it to yourself. Ctrl-C stops the builder and its jobs.");
    out().println(builder.address());
    out().flush();
    // Nobody can reach a builder whose address was lost.
    if (!System.out.checkError()) {
      new Semaphore(0).acquireUninterruptibly();
    }
  }
}
