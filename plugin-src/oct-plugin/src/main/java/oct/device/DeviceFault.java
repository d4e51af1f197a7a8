package oct.device;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jocl.CLException;

/** A device that failed at its work: neither the user's fault nor the program's. */
final class DeviceFault extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  DeviceFault(String device, CLException cause) {
    super(
        "the device ("
            + device
            + ") failed with "
            + cause.getMessage()
            + ". Check its driver and its free memory, and that no other job is using it.",
        new IOException(cause.getMessage(), cause));
  }
}
