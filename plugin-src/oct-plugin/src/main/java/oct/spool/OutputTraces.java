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

  /** The number of targets. */
  public long size() {
    return targets;
  }

  /** Writes the traces of a tile, and gives their {@link #checksum}. */
  public long put(List<Long> numbers, List<Reconstruction> traces) {
    CRC32C checksum = new CRC32C();
    for (int i = 0; i < numbers.size(); i++) {
      ByteBuffer content = encode(traces.get(i));
      checksum.update(content.duplicate());
      file.write(numbers.get(i) * bytes(samples), content);
    }
    file.flush();
    return checksum.getValue();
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
    return new Reconstruction(trace, fold, distance);
  }

  public static long checksum(List<Reconstruction> traces) {
    CRC32C checksum = new CRC32C();
    traces.forEach(trace -> checksum.update(encode(trace)));
    return checksum.getValue();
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
