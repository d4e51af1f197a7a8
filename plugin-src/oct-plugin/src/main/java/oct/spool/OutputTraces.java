package oct.spool;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32C;
import oct.survey.Reconstruction;

/** Output traces on disk, by target number: put in the order of tiles, and got in any other. */
public final class OutputTraces {
  private static final int HEAD = 2 * Float.BYTES;

  private final ScratchFile file;
  private final long targets;
  private final int samples;

  /** The file may hold the traces of an earlier run. */
  public OutputTraces(ScratchFile file, long targets, int samples) {
    this.file = file;
    this.targets = targets;
    this.samples = samples;
  }

  /** The room that a trace takes. */
  public static int bytes(int samples) {
    return HEAD + Float.BYTES * samples;
  }

  /** Writes the traces of a tile, and gives their {@link #checksum}. */
  public long put(List<Long> numbers, List<Reconstruction> traces) {
    for (int i = 0; i < numbers.size(); i++) {
      file.write(numbers.get(i) * bytes(samples), encode(traces.get(i)));
    }
    for (int i = 0; i < numbers.size(); i++) {
      file.write(
          addressOfError(numbers.get(i)),
          ScratchFile.buffer(Float.BYTES).putFloat(0, storedError(traces.get(i))));
    }
    file.flush();
    return checksum(traces);
  }

  /** The trace of a target. It is dead if none was put. */
  public Reconstruction get(long target) {
    ByteBuffer content = file.read(target * bytes(samples), bytes(samples));
    float fold = content.getFloat();
    float distance = content.getFloat();
    float[] trace = new float[samples];
    if (fold <= 0) {
      return new Reconstruction(trace, 0);
    }
    content.asFloatBuffer().get(trace);
    float error = file.read(addressOfError(target), Float.BYTES).getFloat();
    return new Reconstruction(trace, fold, distance, error > 0 ? error : Reconstruction.UNKNOWN);
  }

  public static long checksum(List<Reconstruction> traces) {
    CRC32C checksum = new CRC32C();
    for (Reconstruction trace : traces) {
      checksum.update(encode(trace));
      if (storedError(trace) > 0) {
        checksum.update(ScratchFile.buffer(Float.BYTES).putFloat(0, trace.error()));
      }
    }
    return checksum.getValue();
  }

  // The errors follow all the traces, where a file of format version 2 reads as zeros.
  private long addressOfError(long target) {
    return targets * bytes(samples) + target * Float.BYTES;
  }

  private static float storedError(Reconstruction trace) {
    return trace.isDead() ? 0 : Math.max(0, trace.error());
  }

  private static ByteBuffer encode(Reconstruction trace) {
    if (trace.isDead()) {
      return ScratchFile.buffer(HEAD);
    }
    ByteBuffer content = ScratchFile.buffer(bytes(trace.samples().length));
    content.asFloatBuffer().put(trace.fold()).put(trace.distance()).put(trace.samples());
    return content;
  }
}
