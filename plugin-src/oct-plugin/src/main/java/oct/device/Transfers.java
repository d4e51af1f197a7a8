package oct.device;

import static org.jocl.CL.CL_MAP_READ;
import static org.jocl.CL.CL_MAP_WRITE;
import static org.jocl.CL.CL_MEM_ALLOC_HOST_PTR;
import static org.jocl.CL.CL_SUCCESS;
import static org.jocl.CL.clCreateBuffer;
import static org.jocl.CL.clEnqueueMapBuffer;
import static org.jocl.CL.clEnqueueReadBuffer;
import static org.jocl.CL.clEnqueueUnmapMemObject;
import static org.jocl.CL.clFinish;
import static org.jocl.CL.clReleaseMemObject;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_event;
import org.jocl.cl_mem;

/**
 * Pinned memory through which one queue's transfers go. A device copies from it while the host goes
 * on, and no Java array is held meanwhile, which would stall the collector.
 */
final class Transfers {
  private static final long WORD = 4;

  // JOCL's own call starts a thread for each write, only to keep the source alive until it is done.
  private static final MethodHandle WRITE = bareWrite();

  private final Supplier<cl_command_queue> queue;
  private final Meter meter;
  private final cl_mem memory;
  private final ByteBuffer bytes;
  private final FloatBuffer floats;
  private final IntBuffer ints;

  /** The words that the queue may still be reading. */
  private int used;

  Transfers(cl_context context, Supplier<cl_command_queue> queue, int words, Meter meter) {
    this.queue = queue;
    this.meter = meter;
    memory = clCreateBuffer(context, CL_MEM_ALLOC_HOST_PTR, WORD * words, null, null);
    bytes =
        clEnqueueMapBuffer(
                queue.get(),
                memory,
                true,
                CL_MAP_READ | CL_MAP_WRITE,
                0,
                WORD * words,
                0,
                null,
                null,
                null)
            .order(ByteOrder.nativeOrder());
    meter.blocked();
    floats = bytes.asFloatBuffer();
    ints = bytes.asIntBuffer();
  }

  /** Sends floats or ints, one part after another, to that word on. It waits only if it is full. */
  void send(List<? extends java.nio.Buffer> parts, cl_mem to, long at) {
    long next = at;
    int first = used;
    for (java.nio.Buffer part : parts) {
      for (int done = 0; done < part.limit(); ) {
        if (used == floats.capacity()) {
          next += write(first, to, next);
          finish();
          first = 0;
        }
        int count = Math.min(part.limit() - done, floats.capacity() - used);
        if (part instanceof FloatBuffer values) {
          floats.put(used, values, done, count);
        } else {
          ints.put(used, (IntBuffer) part, done, count);
        }
        used += count;
        done += count;
      }
    }
    write(first, to, next);
  }

  /** Fills a buffer of floats or ints, when all the queue's work is done. */
  void fetch(cl_mem from, java.nio.Buffer to) {
    for (int done = 0; done < to.limit(); ) {
      int count = Math.min(to.limit() - done, floats.capacity());
      clEnqueueReadBuffer(
          queue.get(), from, true, WORD * done, WORD * count, Pointer.to(bytes), 0, null, null);
      meter.blocked();
      meter.moved(WORD * count);
      used = 0;
      if (to instanceof FloatBuffer values) {
        values.put(done, floats, 0, count);
      } else {
        ((IntBuffer) to).put(done, ints, 0, count);
      }
      done += count;
    }
  }

  /** Waits for all the queue's work. */
  void finish() {
    clFinish(queue.get());
    meter.blocked();
    used = 0;
  }

  void release() {
    clEnqueueUnmapMemObject(queue.get(), memory, bytes, 0, null, null);
    clFinish(queue.get());
    clReleaseMemObject(memory);
  }

  private int write(int first, cl_mem to, long at) {
    int count = used - first;
    if (count > 0) {
      int status;
      try {
        Pointer from = Pointer.to(bytes).withByteOffset(WORD * first);
        status =
            (int)
                WRITE.invoke(queue.get(), to, false, WORD * at, WORD * count, from, 0, null, null);
      } catch (Throwable e) {
        throw new IllegalStateException("JOCL cannot write", e);
      }
      if (status != CL_SUCCESS) {
        throw new CLException(CL.stringFor_errorCode(status), status);
      }
      meter.moved(WORD * count);
    }
    return count;
  }

  private static MethodHandle bareWrite() {
    try {
      return MethodHandles.privateLookupIn(CL.class, MethodHandles.lookup())
          .findStatic(
              CL.class,
              "clEnqueueWriteBufferNative",
              MethodType.methodType(
                  int.class,
                  cl_command_queue.class,
                  cl_mem.class,
                  boolean.class,
                  long.class,
                  long.class,
                  Pointer.class,
                  int.class,
                  cl_event[].class,
                  cl_event.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this is not the JOCL that the engine was built with", e);
    }
  }
}
