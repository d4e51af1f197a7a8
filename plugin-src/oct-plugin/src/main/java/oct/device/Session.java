package oct.device;

import static org.jocl.CL.CL_CONTEXT_PLATFORM;
import static org.jocl.CL.CL_PROGRAM_BUILD_LOG;
import static org.jocl.CL.clBuildProgram;
import static org.jocl.CL.clCreateContext;
import static org.jocl.CL.clCreateKernel;
import static org.jocl.CL.clCreateProgramWithSource;
import static org.jocl.CL.clGetProgramBuildInfo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.logging.log4j.LogManager;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/**
 * The one owner of a device's context, queues, programs and buffers. One thread uses it at a time.
 */
public final class Session implements AutoCloseable {
  /** One batch is prepared or read while another runs. */
  private static final int GPU_QUEUES = 2;

  /**
   * The compute units that a CPU stands in for in the GPU's shape, so that it counts as one would.
   */
  private static final int LARGE_CARD = 132;

  /** A queue's largest buffer may take this share of the memory. Each method has a few such. */
  private static final int MEMORY_SHARES = 24;

  // The words through which transfers are staged.
  private static final int GPU_STAGING = 1 << 23;
  private static final int CPU_STAGING = 1 << 19;

  private final Device device;
  private final Shape shape;
  private final Meter meter;
  private final Cores cores;
  private final cl_context context;
  private final cl_command_queue onAllCores;
  private final cl_command_queue onOwnCore;
  private final Map<Program, cl_program> programs;
  private final List<cl_command_queue> queues;
  private final Map<Map.Entry<Program, String>, Kernel> kernels = new HashMap<>();
  private final Map<String, Buffer> buffers = new HashMap<>();
  private final Deque<Runnable> releases = new ArrayDeque<>();
  private @Nullable Transfers transfers;
  private boolean keepsToOwnCore;
  private int companions;

  /** A CPU is held to so many threads, if its driver can divide it. */
  public Session(Device device, Shape shape, int threads) {
    this(device, shape, threads, Meter.NONE);
  }

  Session(Device device, Shape shape, int threads, Meter meter) {
    this.meter = meter;
    programs = new ConcurrentHashMap<>();
    queues = new ArrayList<>();
    this.device = device;
    this.shape = shape;
    if (device.isCpu() && Loader.signalsAreExposed()) {
      LogManager.getLogger(Session.class)
          .warn(
              "{} can crash a JVM that was started without LD_PRELOAD={}/lib/libjsig.so. Set that, or choose the java engine.",
              device.name(),
              System.getProperty("java.home"));
    }
    cores = Cores.of(device, threads);
    try {
      var properties = new cl_context_properties();
      properties.addProperty(CL_CONTEXT_PLATFORM, device.platform);
      cl_device_id[] all = cores.devices();
      cl_context made = clCreateContext(properties, all.length, all, null, null, null);
      releases.push(() -> CL.clReleaseContext(made));
      context = made;
      onAllCores = openQueue(cores.together());
      onOwnCore = onAllCores;
    } catch (CLException e) {
      close();
      throw e;
    }
  }

  private Session(Session first, int number) {
    device = first.device;
    shape = first.shape;
    meter = first.meter;
    cores = first.cores;
    context = first.context;
    programs = first.programs;
    queues = first.queues;
    onAllCores = openQueue(cores.together());
    onOwnCore =
        cores.singly().isEmpty()
            ? onAllCores
            : openQueue(cores.singly().get(number % cores.count()));
  }

  /** How many sessions should work side by side, given so many host threads. */
  public int queuesFor(int threads) {
    // A CPU in the GPU's shape has one, since its launches are too wide to be rehearsed.
    return Math.min(!device.isCpu() ? GPU_QUEUES : isWide() ? 1 : cores.count(), threads);
  }

  /** A session for another thread: it shares this one's programs, and is closed with it. */
  public synchronized Session beside() {
    Session other = new Session(this, companions++);
    releases.push(other::release);
    return other;
  }

  /**
   * Hears how many sessions are about to work side by side. Where they can fill a CPU, each keeps
   * to one core, so that its data stay in that core's cache. That saves a quarter of the time.
   */
  public void workAmong(int sessions) {
    boolean keeps = 2 * sessions > cores.count();
    if (keeps != keepsToOwnCore) {
      transfers().finish();
      keepsToOwnCore = keeps;
    }
  }

  cl_command_queue queue() {
    return keepsToOwnCore ? onOwnCore : onAllCores;
  }

  @SuppressWarnings("deprecation") // The newer call for a queue needs OpenCL 2.0.
  private cl_command_queue openQueue(cl_device_id id) {
    cl_command_queue commands = CL.clCreateCommandQueue(context, id, 0, null);
    releases.push(() -> CL.clReleaseCommandQueue(commands));
    queues.add(commands);
    return commands;
  }

  String description() {
    return device.description(cores.count());
  }

  public Shape shape() {
    return shape;
  }

  /** Whether it has the GPU's shape, which wants as many nodes at once as will fit. */
  public boolean isWide() {
    return shape.isWide();
  }

  /** The floats that a batch may have in its largest buffer. */
  public long room() {
    return Math.min(largestBuffer(), device.memory() / Float.BYTES / MEMORY_SHARES);
  }

  /** In floats. The kernels number them with ints. */
  long largestBuffer() {
    return Math.min(Integer.MAX_VALUE, device.largestAllocation() / Float.BYTES);
  }

  /** Those that its queue now works on. */
  int computeUnits() {
    if (isWide() && device.isCpu()) {
      return LARGE_CARD;
    }
    return queue().equals(onAllCores) ? cores.count() : 1;
  }

  cl_context context() {
    return context;
  }

  Meter meter() {
    return meter;
  }

  Transfers transfers() {
    if (transfers == null) {
      int words = (int) Math.min(room(), isWide() ? GPU_STAGING : CPU_STAGING);
      transfers = new Transfers(context, this::queue, words, meter);
      releases.push(transfers::release);
    }
    return transfers;
  }

  /** A kernel, whose program is built when it is first asked for. */
  public Kernel kernel(Program source, String name) {
    return kernels.computeIfAbsent(
        Map.entry(source, name),
        unused -> {
          cl_kernel kernel =
              clCreateKernel(programs.computeIfAbsent(source, this::build), name, null);
          releases.push(() -> CL.clReleaseKernel(kernel));
          return new Kernel(this, kernel, name);
        });
  }

  /** The buffer of that name. All kernels share it, and it keeps its memory between calls. */
  public Buffer buffer(String name) {
    return buffers.computeIfAbsent(
        name,
        unused -> {
          var buffer = new Buffer(this);
          releases.push(buffer::release);
          return buffer;
        });
  }

  /** No other thread may be using it, nor a session beside it. */
  @Override
  public void close() {
    try {
      // A step that was stopped has left launches running, with programs that all sessions share.
      queues.forEach(CL::clFinish);
      queues.clear();
      release();
    } catch (CLException e) {
      // The fault that broke the device is the one to tell of.
      LogManager.getLogger(Session.class).debug("{} was left open.", device.name(), e);
    }
  }

  private void release() {
    while (!releases.isEmpty()) {
      releases.pop().run();
    }
  }

  private cl_program build(Program source) {
    cl_program program =
        clCreateProgramWithSource(context, 1, new String[] {source.text(shape)}, null, null);
    releases.push(() -> CL.clReleaseProgram(program));
    try {
      clBuildProgram(program, 0, null, "-cl-std=CL1.2 -cl-kernel-arg-info -w", null, null);
    } catch (CLException e) {
      String log =
          TextQuery.read(
              (size, to, needed) ->
                  clGetProgramBuildInfo(
                      program, cores.together(), CL_PROGRAM_BUILD_LOG, size, to, needed));
      throw new IllegalStateException(
          device.name() + " cannot build the kernels. The java engine needs none.\n" + log, e);
    }
    return program;
  }
}
