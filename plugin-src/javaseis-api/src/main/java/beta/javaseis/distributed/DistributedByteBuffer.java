package beta.javaseis.distributed;

import java.nio.ByteBuffer;

/** The trace headers of one task's frames, a buffer for each frame. */
public class DistributedByteBuffer {
  public native ByteBuffer getBuffer(int localFrame);

  public native int getBufferCount();
}
