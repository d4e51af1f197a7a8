package oct.engine.opencl;

import static org.jocl.CL.CL_CONTEXT_PLATFORM;
import static org.jocl.CL.CL_DEVICE_PARTITION_BY_COUNTS;
import static org.jocl.CL.CL_PROGRAM_BUILD_LOG;
import static org.jocl.CL.clBuildProgram;
import static org.jocl.CL.clCreateContext;
import static org.jocl.CL.clCreateKernel;
import static org.jocl.CL.clCreateProgramWithSource;
import static org.jocl.CL.clCreateSubDevices;
import static org.jocl.CL.clGetProgramBuildInfo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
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
import org.jocl.cl_device_partition_property;
import org.jocl.cl_kernel;
import org.jocl.cl_program;

/**
 * The one owner of a device's context, queue, programs and buffers. One thread uses it at a time.
 */
public final class Session implements AutoCloseable {
  /**
   * What to build.
   *
   * @param files resources beside this class, which are joined in order after lanes.cl
   * @param constants macros, so that a layout is stated once, in Java
   */
  record Source(List<String> files, Map<String, Integer> constants) {
    /** The public int constants of the classes that describe a layout. */
    static Map<String, Integer> constantsOf(Class<?>... layouts) {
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

  /** Never released, since PoCL's threads still read a sub-device after its queue has finished. */
  private static final Map<Map.Entry<cl_device_id, Integer>, cl_device_id> PARTS =
      new ConcurrentHashMap<>();

  private final Device device;
  private final Shape shape;
  private final cl_device_id id;
  private final int computeUnits;
  private final cl_context context;
  private final cl_command_queue queue;
  private final Map<Source, cl_program> programs;
  private final Map<String, Kernel> kernels = new HashMap<>();
  private final Map<String, Buffer> buffers = new HashMap<>();
  private final Deque<Runnable> releases = new ArrayDeque<>();

  /** A CPU is held to so many threads, if its driver can divide it. */
  public Session(Device device, Shape shape, int threads) {
    programs = new ConcurrentHashMap<>();
    this.device = device;
    this.shape = shape;
    if (device.isCpu() && Loader.signalsAreExposed()) {
      LogManager.getLogger(Session.class)
          .warn(
              "{} can crash a JVM that was started without LD_PRELOAD={}/lib/libjsig.so. Set that, or choose the java engine.",
              device.name(),
              System.getProperty("java.home"));
    }
    id = device.isCpu() && threads < device.computeUnits() ? part(device, threads) : device.id;
    computeUnits = id.equals(device.id) ? device.computeUnits() : threads;
    try {
      var properties = new cl_context_properties();
      properties.addProperty(CL_CONTEXT_PLATFORM, device.platform);
      cl_context made = clCreateContext(properties, 1, new cl_device_id[] {id}, null, null, null);
      releases.push(() -> CL.clReleaseContext(made));
      context = made;
      queue = openQueue();
    } catch (CLException e) {
      close();
      throw e;
    }
  }

  private Session(Session first) {
    device = first.device;
    shape = first.shape;
    id = first.id;
    computeUnits = first.computeUnits;
    context = first.context;
    programs = first.programs;
    queue = openQueue();
  }

  /** A session for another thread: it shares this one's programs, and is closed with it. */
  public Session beside() {
    Session other = new Session(this);
    releases.push(other::close);
    return other;
  }

  @SuppressWarnings("deprecation") // The newer call for a queue needs OpenCL 2.0.
  private cl_command_queue openQueue() {
    cl_command_queue commands = CL.clCreateCommandQueue(context, id, 0, null);
    releases.push(() -> CL.clReleaseCommandQueue(commands));
    releases.push(() -> CL.clFinish(commands));
    return commands;
  }

  String description() {
    return device.description(computeUnits);
  }

  Shape shape() {
    return shape;
  }

  int computeUnits() {
    return computeUnits;
  }

  /** A kernel, whose program is built when it is first asked for. */
  Kernel kernel(Source source, String name) {
    return kernels.computeIfAbsent(
        name,
        unused -> {
          cl_kernel kernel =
              clCreateKernel(programs.computeIfAbsent(source, this::build), name, null);
          releases.push(() -> CL.clReleaseKernel(kernel));
          return new Kernel(this, queue, kernel, name);
        });
  }

  /** The buffer of that name. All kernels share it, and it keeps its memory between calls. */
  Buffer buffer(String name) {
    return buffers.computeIfAbsent(
        name,
        unused -> {
          var buffer = new Buffer(context, queue, device.isCpu());
          releases.push(buffer::release);
          return buffer;
        });
  }

  @Override
  public void close() {
    while (!releases.isEmpty()) {
      releases.pop().run();
    }
  }

  private static cl_device_id part(Device whole, int threads) {
    return PARTS.computeIfAbsent(Map.entry(whole.id, threads), unused -> divide(whole, threads));
  }

  private static cl_device_id divide(Device whole, int threads) {
    var counts = new cl_device_partition_property();
    // The property list ends in a zero of its own; this pair ends the list of counts.
    counts.addProperty(CL_DEVICE_PARTITION_BY_COUNTS, threads);
    counts.addProperty(0, 0);
    var parts = new cl_device_id[1];
    try {
      clCreateSubDevices(whole.id, counts, 1, parts, null);
    } catch (CLException e) {
      LogManager.getLogger(Session.class)
          .warn("{} cannot be held to {} threads. The java engine can.", whole.name(), threads);
      return whole.id;
    }
    return parts[0];
  }

  private cl_program build(Source source) {
    var text = new StringBuilder("#define LANES " + shape.lanes() + "\n");
    new TreeMap<>(source.constants)
        .forEach((name, value) -> text.append("#define " + name + " " + value + "\n"));
    text.append(resource("lanes.cl"));
    source.files.forEach(file -> text.append(resource(file)));
    cl_program program =
        clCreateProgramWithSource(context, 1, new String[] {text.toString()}, null, null);
    releases.push(() -> CL.clReleaseProgram(program));
    try {
      clBuildProgram(program, 0, null, "-cl-std=CL1.2 -cl-kernel-arg-info -w", null, null);
    } catch (CLException e) {
      String log =
          TextQuery.read(
              (size, to, needed) ->
                  clGetProgramBuildInfo(program, id, CL_PROGRAM_BUILD_LOG, size, to, needed));
      throw new IllegalStateException(
          device.name() + " cannot build the kernels. The java engine needs none.\n" + log, e);
    }
    return program;
  }

  private static String resource(String file) {
    try (InputStream in = Objects.requireNonNull(Session.class.getResourceAsStream(file), file)) {
      return "#line 1 \"" + file + "\"\n" + new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
