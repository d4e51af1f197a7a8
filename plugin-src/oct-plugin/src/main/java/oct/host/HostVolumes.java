package oct.host;

import beta.javaseis.distributed.DistributedByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Trace;
import org.javaseis.properties.IPropertyHandler;
import org.javaseis.volume.ISeismicVolume;

/** Moves frames out of and into one task's block of the host's volumes. */
final class HostVolumes {
  private static final int FRAME_AXIS = 2;

  private final Framework framework;
  private final HostHeaders headers;

  HostVolumes(Framework framework, IPropertyHandler words) {
    this.framework = framework;
    this.headers = new HostHeaders(framework.headers(), words);
  }

  /** A volume's place among all, from 0. */
  long numberOf(ISeismicVolume volume) {
    int[] position = volume.getFilePosition();
    long first = position.length > 3 ? position[3] : 0;
    return position.length > 4 ? first + position[4] * volumesPerHypercube() : first;
  }

  /**
   * The frames that have traces. The host passes on no fold, and reads no header into an unused
   * slot. So headers are wiped as they are taken, and a slot whose header stays blank is unused.
   */
  List<Frame> take(ISeismicVolume volume, long number) {
    List<Frame> frames = new ArrayList<>();
    DistributedByteBuffer buffers = volume.getPropertyBuffer();
    for (int local = 0; local < framesHeld(volume); local++) {
      int index = volume.localToGlobal(FRAME_AXIS, local);
      List<Trace> traces = new ArrayList<>();
      for (int slot = 0; slot < framework.tracesPerFrame(); slot++) {
        Optional<Header> header = headers.take(buffers.getBuffer(local), slot);
        if (header.isPresent()) {
          float[] samples = new float[framework.time().count()];
          volume.setVolumePosition(new int[] {0, slot, index});
          volume.getTrace(samples);
          traces.add(new Trace(header.get(), samples));
        }
      }
      if (!traces.isEmpty()) {
        frames.add(new Frame(number * framework.framesPerVolume() + index, traces));
      }
    }
    return frames;
  }

  /** Fills the block from the frames of a whole volume. Unused slots become zeros. */
  void put(List<Frame> frames, long number, ISeismicVolume volume) {
    // Every second module shares an array, so a later one may have given it another shape.
    volume.reset();
    Map<Long, List<Trace>> byIndex =
        frames.stream()
            .collect(
                Collectors.toMap(
                    frame -> frame.number() % framework.framesPerVolume(), Frame::traces));
    Trace unused = new Trace(new Header(framework.headers()), new float[framework.time().count()]);
    for (int local = 0; local < framesHeld(volume); local++) {
      int index = volume.localToGlobal(FRAME_AXIS, local);
      List<Trace> traces = byIndex.getOrDefault((long) index, List.of());
      for (int slot = 0; slot < framework.tracesPerFrame(); slot++) {
        Trace trace = slot < traces.size() ? traces.get(slot) : unused;
        headers.put(trace.header(), volume.getPropertyBuffer().getBuffer(local), slot);
        volume.setVolumePosition(new int[] {0, slot, index});
        volume.putTrace(trace.samples());
      }
    }
    long volumes = framework.axes().size() > 3 ? volumesPerHypercube() : Long.MAX_VALUE;
    volume.setFilePosition(new int[] {0, 0, 0, (int) (number % volumes), (int) (number / volumes)});
  }

  private long volumesPerHypercube() {
    return framework.axes().get(2).length();
  }

  // The last blocks are padded to the length of the first.
  private long framesHeld(ISeismicVolume volume) {
    return Math.min(
        volume.getPropertyBuffer().getBufferCount(),
        framework.framesPerVolume() - volume.localToGlobal(FRAME_AXIS, 0));
  }
}
