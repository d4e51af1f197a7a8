package oct.modules.spool;

import java.nio.ByteBuffer;
import oct.engine.Reconstruction;

/** Output traces on scratch, by target number: put in the order of tiles, and got in any other. */
public final class Results {
  private final ScratchFile file;
  private final long targets;
  private final int samples;
  private final int bytes;

  public Results(Scratch scratch, long targets, int samples) {
    this.targets = targets;
    this.samples = samples;
    this.bytes = Float.BYTES * (2 + samples);
    scratch.requireRoom((double) targets * bytes, targets + " output traces");
    this.file = scratch.file();
  }

  /** The number of targets. */
  public long size() {
    return targets;
  }

  public void put(long target, Reconstruction trace) {
    if (!trace.isDead()) {
      ByteBuffer content = ScratchFile.buffer(bytes);
      content.asFloatBuffer().put(trace.fold()).put(trace.distance()).put(trace.samples());
      file.write(target * bytes, content);
    }
  }

  /** The trace of a target. It is dead if none was put. */
  public Reconstruction get(long target) {
    ByteBuffer content = file.read(target * bytes, bytes);
    float fold = content.getFloat();
    float distance = content.getFloat();
    float[] trace = new float[samples];
    content.asFloatBuffer().get(trace);
    return new Reconstruction(trace, fold, fold > 0 ? distance : Reconstruction.UNKNOWN);
  }
}
