package oct.device;

import static org.jocl.CL.CL_MEM_COPY_HOST_PTR;
import static org.jocl.CL.CL_MEM_READ_WRITE;
import static org.jocl.CL.clCreateBuffer;
import static org.jocl.CL.clEnqueueFillBuffer;
import static org.jocl.CL.clEnqueueWriteBuffer;
import static org.jocl.CL.clReleaseMemObject;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Objects;
import oct.BadInputException;
import oct.Faults;
import org.jocl.Pointer;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** Device memory for floats or ints. It grows when it must, so bind it after filling it. */
public final class Buffer {
  private static final long WORD = 4;
  private static final int SMALL = 1 << 16;

  private final Session session;
  private @Nullable cl_mem memory;
  private long capacity;
  private Object allocation = new Object();

  Buffer(Session session) {
    this.session = session;
  }

  public Buffer write(float[] values) {
    return write(values, values.length);
  }

  /** Takes the first so many values. */
  public Buffer write(float[] values, int count) {
    return write(FloatBuffer.wrap(values, 0, count), Pointer.to(values));
  }

  public Buffer write(int[] values) {
    return write(IntBuffer.wrap(values), Pointer.to(values));
  }

  /** Takes floats or ints, one part after another, from that place on. It must have the room. */
  void write(List<? extends java.nio.Buffer> parts, long at) {
    session.transfers().send(parts, memory(), at);
  }

  /** Fills it with so many zeros. */
  public Buffer clear(int count) {
    reserve(count);
    if (count > 0) {
      clEnqueueFillBuffer(
          session.queue(), memory(), Pointer.to(new int[1]), WORD, 0, WORD * count, 0, null, null);
    }
    return this;
  }

  /** Makes room for so many values, and no more, so that a checker sees a read past the end. */
  public Buffer reserve(long count) {
    if (memory == null || count > capacity) {
      if (count > session.largestBuffer()) {
        throw new BadInputException(
            Faults.text(
                "One node needs %d MB at once, and the device (%s) gives at most %d."
                    + " Use smaller apertures or shorter traces, or another --device or --engine.",
                (WORD * count) >> 20,
                session.description(),
                (WORD * session.largestBuffer()) >> 20));
      }
      release();
      capacity = Math.max(1, count);
      memory = clCreateBuffer(session.context(), CL_MEM_READ_WRITE, WORD * capacity, null, null);
    }
    return this;
  }

  public float[] readFloats(int count) {
    float[] values = new float[count];
    read(values, count);
    return values;
  }

  public void read(float[] values, int count) {
    session.transfers().fetch(memory(), FloatBuffer.wrap(values, 0, count));
  }

  public int[] readInts(int count) {
    int[] values = new int[count];
    session.transfers().fetch(memory(), IntBuffer.wrap(values));
    return values;
  }

  cl_mem memory() {
    return Objects.requireNonNull(memory, "a buffer that was never filled");
  }

  /** Stands for its present memory. A handle would not do, since a driver gives those out again. */
  Object allocation() {
    return allocation;
  }

  void release() {
    allocation = new Object();
    if (memory != null) {
      clReleaseMemObject(memory);
      memory = null;
    }
  }

  private Buffer write(java.nio.Buffer values, Pointer array) {
    int count = values.limit();
    if (session.isWide() || count == 0) {
      reserve(count).write(List.of(values), 0);
    } else if (count <= SMALL) {
      // On a CPU a new copy costs less than waking the driver's threads, and waits for no queue.
      release();
      capacity = count;
      memory =
          clCreateBuffer(
              session.context(),
              CL_MEM_READ_WRITE | CL_MEM_COPY_HOST_PTR,
              WORD * count,
              array,
              null);
    } else {
      // The array is then held only while it is copied.
      session.transfers().finish();
      clEnqueueWriteBuffer(
          session.queue(), reserve(count).memory(), true, 0, WORD * count, array, 0, null, null);
    }
    return this;
  }
}
