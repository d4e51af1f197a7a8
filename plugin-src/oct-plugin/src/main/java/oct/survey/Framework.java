package oct.survey;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.Api;

/**
 * All that describes a dataset or a stream of frames, apart from the traces.
 *
 * @param axes the two to four axes after time: trace, frame, volume and hypercube
 * @param properties the product's own notes, such as settings and format versions
 * @param attachments files or folders, by name, that a JavaSeis dataset keeps a copy of
 */
@Api
public record Framework(
    TimeAxis time,
    List<Axis> axes,
    HeaderLayout headers,
    LengthUnit unit,
    Optional<BinGrid> binGrid,
    Map<String, String> properties,
    Map<String, Path> attachments) {

  public Framework {
    axes = List.copyOf(axes);
    properties = Map.copyOf(properties);
    attachments = Map.copyOf(attachments);
    if (axes.size() < 2 || axes.size() > 4) {
      throw new IllegalArgumentException(axes.size() + " axes after time");
    }
  }

  /** A framework with no bin grid, properties or attachments. */
  public static Framework of(
      TimeAxis time, List<Axis> axes, HeaderLayout headers, LengthUnit unit) {
    return new Framework(time, axes, headers, unit, Optional.empty(), Map.of(), Map.of());
  }

  /** The most traces that a frame can hold. */
  public int tracesPerFrame() {
    return Math.toIntExact(axes.get(0).length());
  }

  public long framesPerVolume() {
    return axes.get(1).length();
  }

  public long frameCount() {
    return axes.stream().skip(1).mapToLong(Axis::length).reduce(1, Math::multiplyExact);
  }
}
