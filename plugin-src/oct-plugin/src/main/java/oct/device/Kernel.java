package oct.device;

import static org.jocl.CL.CL_KERNEL_ARG_NAME;
import static org.jocl.CL.CL_KERNEL_NUM_ARGS;
import static org.jocl.CL.clEnqueueNDRangeKernel;
import static org.jocl.CL.clFlush;
import static org.jocl.CL.clGetKernelArgInfo;
import static org.jocl.CL.clGetKernelInfo;
import static org.jocl.CL.clSetKernelArg;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntToLongFunction;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_kernel;

/**
 * A kernel whose arguments are bound by name. It does a job with each team, and learns the number
 * of a launch's first job from its argument {@code firstJob}.
 */
public final class Kernel {
  // Steps for each compute unit in one launch: short enough for a GPU's watchdog and for Ctrl-C.
  private static final long MOST_STEPS = 1L << 28;

  /**
   * The jobs in a launch on a CPU. PoCL 3.1 miscounts a kernel's users, and aborts the process, if
   * a launch wider than any before overlaps another. So each kernel starts with a rehearsal of this
   * width, which does nothing.
   */
  private static final int WIDEST = 8192;

  private final Session session;
  private final cl_kernel kernel;
  private final String name;
  private final Map<String, Integer> arguments = new HashMap<>();

  /** What each argument holds. Binding it again would cost as much as a small launch's work. */
  private final Map<String, Object> bound = new HashMap<>();

  private boolean rehearsed;

  Kernel(Session session, cl_kernel kernel, String name) {
    this.session = session;
    this.kernel = kernel;
    this.name = name;
    int[] count = new int[1];
    clGetKernelInfo(kernel, CL_KERNEL_NUM_ARGS, Sizeof.cl_uint, Pointer.to(count), null);
    for (int i = 0; i < count[0]; i++) {
      int index = i;
      TextQuery argument =
          (size, to, needed) ->
              clGetKernelArgInfo(kernel, index, CL_KERNEL_ARG_NAME, size, to, needed);
      arguments.put(TextQuery.read(argument), i);
    }
  }

  public Kernel set(String argument, int value) {
    return isNew(argument, value)
        ? bind(argument, Sizeof.cl_int, Pointer.to(new int[] {value}))
        : this;
  }

  public Kernel set(String argument, float value) {
    return isNew(argument, value)
        ? bind(argument, Sizeof.cl_float, Pointer.to(new float[] {value}))
        : this;
  }

  public Kernel set(String argument, Buffer buffer) {
    return isNew(argument, buffer.allocation())
        ? bind(argument, Sizeof.cl_mem, Pointer.to(buffer.memory()))
        : this;
  }

  /** Binds each of these arguments to the session's buffer of its name, as that is now. */
  public Kernel use(String... names) {
    for (String argument : names) {
      set(argument, session.buffer(argument));
    }
    return this;
  }

  /** Sends the values to the session's buffer of the argument's name. */
  public Kernel set(String argument, float[] values) {
    return set(argument, session.buffer(argument).write(values));
  }

  /** Sends the values to the session's buffer of the argument's name. */
  public Kernel set(String argument, int[] values) {
    return set(argument, session.buffer(argument).write(values));
  }

  /**
   * Runs the jobs in launches of bounded length. The last is left running, while the host goes on.
   *
   * @param steps the most that a job can cost, where reading one trace for one event is a step
   */
  public void run(int jobs, IntToLongFunction steps) {
    int units = session.computeUnits();
    int most = session.isWide() ? Integer.MAX_VALUE : WIDEST;
    if (most == WIDEST && jobs > 0 && !rehearsed) {
      launch(-1, WIDEST);
      rehearsed = true;
    }
    for (int first = 0, end = 0; first < jobs; first = end) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      int last = first + Math.min(jobs - first, most);
      long sum = 0;
      while (end < last && (sum < MOST_STEPS * units || (end - first) % units != 0)) {
        sum += steps.applyAsLong(end++);
      }
      launch(first, end - first);
      session.meter().launched(name, (long) session.shape().team() * (end - first), sum);
      if (end < jobs) {
        session.transfers().finish();
      } else {
        // A driver may otherwise hold the launch back until the host waits for it.
        clFlush(session.queue());
      }
    }
  }

  private void launch(int firstJob, int jobs) {
    long team = session.shape().team();
    set("firstJob", firstJob);
    clEnqueueNDRangeKernel(
        session.queue(),
        kernel,
        1,
        null,
        new long[] {team * jobs},
        new long[] {team},
        0,
        null,
        null);
  }

  private boolean isNew(String argument, Object value) {
    return !value.equals(bound.put(argument, value));
  }

  private Kernel bind(String argument, long size, Pointer value) {
    Integer index = arguments.get(argument);
    if (index == null) {
      throw new IllegalArgumentException(name + " has no argument " + argument);
    }
    clSetKernelArg(kernel, index, size, value);
    return this;
  }
}
