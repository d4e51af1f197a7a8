package oct.device;

import static org.jocl.CL.CL_CONTEXT_PLATFORM;
import static org.jocl.CL.CL_PROGRAM_BUILD_LOG;
import static org.jocl.CL.clBuildProgram;
import static org.jocl.CL.clCreateContext;
import static org.jocl.CL.clCreateKernel;
import static org.jocl.CL.clCreateProgramWithSource;
import static org.jocl.CL.clGetProgramBuildInfo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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

/**
 * The one owner of a device's context, queues, programs and buffers. One thread uses it at a time.
 */
public final class Session implements AutoCloseable {
  /**
   * What to build.
   *
   * @param owner the class beside which the files lie, unless their names are absolute
   * @param files resources, which are joined in order after the common ones
   * @param constants macros, so that a layout is stated once, in Java
   */
  public record Source(Class<?> owner, List<String> files, Map<String, Integer> constants) {
    /** The public int constants of the classes that describe a layout. */
    public static Map<String, Integer> constantsOf(Class<?>... layouts) {
      Map<String, Integer> constants = new HashMap<>();
      for (Class<?> layout : layouts) {
        for (Field field : layout.getFields()) {
          if (Modifier.isStatic(field.getModifiers()) && field.getType() == int.class) {
            try {
              constants.put(field.getName(), field.getInt(null));
            } catch (IllegalAccessException e) {
              throw new IllegalArgumentException(layout + " is not public", e);
            }
          }
        }
      }
      return constants;
    }
  }

  /** Enough to keep a large device busy while some of them wait for the host. */
  private static final int GPU_QUEUES = 16;

  private final Device device;
  private final Shape shape;
  private final Cores cores;
  private final cl_context context;
  private final cl_command_queue onAllCores;
  private final cl_command_queue onOwnCore;
  private final Map<Source, cl_program> programs;
  private final List<cl_command_queue> queues;
  private final Map<String, Kernel> kernels = new HashMap<>();
  private final Map<String, Buffer> buffers = new HashMap<>();
  private final Deque<Runnable> releases = new ArrayDeque<>();
  private boolean keepsToOwnCore;
  private int companions;

  /** A CPU is held to so many threads, if its driver can divide it. */
  public Session(Device device, Shape shape, int threads) {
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
    return Math.min(device.isCpu() ? cores.count() : GPU_QUEUES, threads);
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
    CL.clFinish(queue());
    keepsToOwnCore = 2 * sessions > cores.count();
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

  /** Those that its queue now works on. */
  int computeUnits() {
    return queue().equals(onAllCores) ? cores.count() : 1;
  }

  /** A kernel, whose program is built when it is first asked for. */
  public Kernel kernel(Source source, String name) {
    return kernels.computeIfAbsent(
        name,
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
          var buffer = new Buffer(context, this::queue, device.isCpu());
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

  private cl_program build(Source source) {
    var text = new StringBuilder("#define LANES " + shape.lanes() + "\n");
    new TreeMap<>(source.constants)
        .forEach((name, value) -> text.append("#define " + name + " " + value + "\n"));
    text.append(resource(Session.class, "lanes.cl"))
        .append(resource(Session.class, "shortcuts.cl"));
    source.files.forEach(file -> text.append(resource(source.owner, file)));
    cl_program program =
        clCreateProgramWithSource(context, 1, new String[] {text.toString()}, null, null);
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

  private static String resource(Class<?> owner, String file) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
      return "#line 1 \"" + file + "\"\n" + new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
