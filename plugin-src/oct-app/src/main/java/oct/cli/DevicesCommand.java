package oct.cli;

import java.util.List;
import oct.device.Engines;
import picocli.CommandLine.Command;

@Command(name = "devices", description = "List the engines and devices that can do the work.")
final class DevicesCommand extends Subcommand {
  @Override
  public void run() {
    List<String> devices = Engines.devices();
    out().println(devices.get(0) + "  <- auto");
    devices.stream().skip(1).forEach(out()::println);
  }
}
