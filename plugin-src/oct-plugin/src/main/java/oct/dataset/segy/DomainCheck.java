package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import oct.Faults;

/** Refuses traces that are not amplitudes against time, which Seismic Unix tells by their ids. */
final class DomainCheck {
  private static final int SEGY_DEPTH = 25;
  private static final int SU_DEPTH = 130;

  /** Seismic Unix moved its ids up by this when revision 1 took theirs. */
  private static final int MOVED = 100;

  private DomainCheck() {}

  /** The samples of a trace that supack1 or supack2 has packed. */
  static Optional<SampleCode> packing(int id) {
    return switch (id) {
      case 201, 201 - MOVED -> Optional.of(SampleCode.INT8);
      case 202, 202 - MOVED -> Optional.of(SampleCode.INT16);
      default -> Optional.empty();
    };
  }

  static void checkUnpacked(Path file, SegyLayout layout) {
    if (layout.su() && layout.code().isInteger()) {
      throw Faults.in(
          file,
          "its SU samples are packed to %d bits. Unpack them with suunpack%d first.",
          Byte.SIZE * layout.code().bytes,
          layout.code().bytes);
    }
  }

  /** Takes the id of a file that has no live trace. */
  static void checkId(Path file, boolean su, int id) {
    if (id == SU_DEPTH || id == (su ? SU_DEPTH - MOVED : SEGY_DEPTH)) {
      throw Faults.in(file, "its trace id %d says that it is in depth. Give data in time.", id);
    }
    if ((id >= 110 && id <= 119) || id == 121 || id == 122 || id == 126 || id == 127) {
      throw Faults.in(
          file,
          "its trace id %d says that it is in frequency or wavenumber, or complex. Transform it back to real traces in time first.",
          id);
    }
  }

  /** The step of an SU trace, if it is one that a depth may have. In time it is 0, or seconds. */
  static Optional<Double> depthStep(SegyLayout layout, ByteBuffer header) {
    return Optional.of((double) header.getFloat(Bytes.SU_STEP))
        .filter(step -> layout.su() && step >= 0.1 && step <= 1000);
  }
}
