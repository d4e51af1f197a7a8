package oct.device;

import static org.jocl.CL.CL_DEVICE_PARTITION_BY_COUNTS;
import static org.jocl.CL.clCreateSubDevices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.logging.log4j.LogManager;
import org.jocl.CLException;
import org.jocl.cl_device_id;
import org.jocl.cl_device_partition_property;

/**
 * The compute units of a device that a session may use.
 *
 * @param together all of them, as one device
 * @param singly each as a device of its own; none unless they are the cores of a divisible CPU
 */
record Cores(int count, cl_device_id together, List<cl_device_id> singly) {
  /** Never released, since PoCL's threads still read a sub-device after its queue has finished. */
  private static final Map<Map.Entry<cl_device_id, Integer>, Cores> DIVIDED =
      new ConcurrentHashMap<>();

  /** All of a GPU, or at most so many cores of a CPU if its driver can divide it. */
  static Cores of(Device device, int threads) {
    int count = Math.min(threads, device.computeUnits());
    return device.isCpu()
        ? DIVIDED.computeIfAbsent(Map.entry(device.id, count), unused -> divided(device, count))
        : whole(device);
  }

  /** Every device that a queue may be opened on. */
  cl_device_id[] devices() {
    List<cl_device_id> all = new ArrayList<>(List.of(together));
    all.addAll(singly);
    return all.toArray(cl_device_id[]::new);
  }

  private static Cores whole(Device device) {
    return new Cores(device.computeUnits(), device.id, List.of());
  }

  private static Cores divided(Device device, int count) {
    boolean all = count == device.computeUnits();
    try {
      return new Cores(
          count,
          all ? device.id : parts(device, List.of(count)).get(0),
          count == 1 ? List.of() : parts(device, Collections.nCopies(count, 1)));
    } catch (CLException e) {
      if (!all) {
        LogManager.getLogger(Cores.class)
            .warn("{} cannot be held to {} threads. The java engine can.", device.name(), count);
      }
      return whole(device);
    }
  }

  private static List<cl_device_id> parts(Device device, List<Integer> sizes) {
    // JOCL takes the list in pairs: the kind of partition, the sizes, and zeros that end them.
    List<Integer> words = new ArrayList<>(List.of(CL_DEVICE_PARTITION_BY_COUNTS));
    words.addAll(sizes);
    words.addAll(List.of(0, 0));
    var properties = new cl_device_partition_property();
    for (int i = 0; i + 1 < words.size(); i += 2) {
      properties.addProperty(words.get(i), words.get(i + 1));
    }
    var parts = new cl_device_id[sizes.size()];
    clCreateSubDevices(device.id, properties, parts.length, parts, null);
    return List.of(parts);
  }
}
