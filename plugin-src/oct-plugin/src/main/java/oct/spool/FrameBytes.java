package oct.spool;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Trace;

/** A whole frame as a record on scratch. */
public final class FrameBytes {
  private FrameBytes() {}

  public static ByteBuffer encode(Frame frame, Framework framework) {
    ByteBuffer bytes =
        ScratchFile.buffer(
                Long.BYTES
                    + frame.traces().size()
                        * (framework.headers().bytes() + Float.BYTES * framework.time().count()))
            .putLong(frame.number());
    for (Trace trace : frame.traces()) {
      bytes.put(trace.header().bytes()).asFloatBuffer().put(trace.samples());
      bytes.position(bytes.position() + Float.BYTES * trace.samples().length);
    }
    return bytes.flip();
  }

  public static Frame decode(ByteBuffer bytes, Framework framework) {
    Frame frame = new Frame(bytes.getLong(), new ArrayList<>());
    while (bytes.hasRemaining()) {
      Trace trace = new Trace(new Header(framework.headers()), new float[framework.time().count()]);
      bytes.get(trace.header().bytes()).asFloatBuffer().get(trace.samples());
      bytes.position(bytes.position() + Float.BYTES * trace.samples().length);
      frame.traces().add(trace);
    }
    return frame;
  }
}
