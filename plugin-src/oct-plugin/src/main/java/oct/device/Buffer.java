package oct.device;

import static org.jocl.CL.CL_MEM_COPY_HOST_PTR;
import static org.jocl.CL.CL_MEM_READ_WRITE;
import static org.jocl.CL.clCreateBuffer;
import static org.jocl.CL.clEnqueueFillBuffer;
import static org.jocl.CL.clEnqueueReadBuffer;
import static org.jocl.CL.clEnqueueWriteBuffer;
import static org.jocl.CL.clReleaseMemObject;

import java.util.Objects;
import java.util.function.Supplier;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** Device memory for floats or ints. It grows when it must, so bind it after filling it. */
public final class Buffer {
  private static final long WORD = 4;

  private static final int SMALL = 1 << 16;

  private final boolean onHost;
  private final cl_context context;
  private final Supplier<cl_command_queue> queue;
  private @Nullable cl_mem memory;
  private long capacity;

  /** A buffer that is {@code onHost} lies in the memory that Java's arrays do. */
  Buffer(cl_context context, Supplier<cl_command_queue> queue, boolean onHost) {
    this.onHost = onHost;
    this.context = context;
    this.queue = queue;
  }

  public Buffer write(float[] values) {
    return write(Pointer.to(values), values.length);
  }

  /** Takes the first so many values. */
  public Buffer write(float[] values, int count) {
    return write(Pointer.to(values), count);
  }

  public Buffer write(int[] values) {
    return write(Pointer.to(values), values.length);
  }

  /** Fills it with so many zeros. */
  public Buffer clear(int count) {
    reserve(count);
    if (count > 0) {
      clEnqueueFillBuffer(
          queue.get(), memory(), Pointer.to(new int[1]), WORD, 0, WORD * count, 0, null, null);
    }
    return this;
  }

  public float[] readFloats(int count) {
    float[] values = new float[count];
    read(Pointer.to(values), count);
    return values;
  }

  public void read(float[] values, int count) {
    read(Pointer.to(values), count);
  }

  public int[] readInts(int count) {
    int[] values = new int[count];
    read(Pointer.to(values), count);
    return values;
  }

  cl_mem memory() {
    return Objects.requireNonNull(memory, "a buffer that was never filled");
  }

  void release() {
    if (memory != null) {
      clReleaseMemObject(memory);
      memory = null;
    }
  }

  private Buffer write(Pointer values, int count) {
    if (onHost && count > 0 && count <= SMALL) {
      // A new copy costs less than waking the driver's threads, and need not wait for the queue.
      release();
      capacity = count;
      memory =
          clCreateBuffer(
              context, CL_MEM_READ_WRITE | CL_MEM_COPY_HOST_PTR, WORD * count, values, null);
      return this;
    }
    reserve(count);
    if (count > 0) {
      clEnqueueWriteBuffer(queue.get(), memory(), true, 0, WORD * count, values, 0, null, null);
    }
    return this;
  }

  private void read(Pointer values, int count) {
    if (count > 0) {
      clEnqueueReadBuffer(queue.get(), memory(), true, 0, WORD * count, values, 0, null, null);
    }
  }

  /** Makes room for so many values, and no more, so that a checker sees a read past the end. */
  public Buffer reserve(int count) {
    if (memory == null || count > capacity) {
      release();
      capacity = Math.max(1, count);
      memory = clCreateBuffer(context, CL_MEM_READ_WRITE, WORD * capacity, null, null);
    }
    return this;
  }
}
