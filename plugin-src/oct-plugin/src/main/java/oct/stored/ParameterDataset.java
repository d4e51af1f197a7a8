package oct.stored;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.dataset.DatasetVersion;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents;
import oct.predictor.NodeEvents.Track;
import oct.predictor.Settings;
import oct.surface.Surface;
import oct.surface.SurfaceText;
import oct.surface.Topography;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.targets.MuteField;
import oct.targets.OutputGeometry;
import oct.targets.Targets;

/** A parameter dataset on disk, as {@link ParameterFormat} wrote it. */
public final class ParameterDataset implements AutoCloseable {
  /** A node's number and events, and the header of its first trace. */
  public record Stored(long number, NodeEvents events, Header header) {}

  private final String name;
  private final DatasetVersion version;
  private final DatasetReader reader;
  private final Settings settings;
  private final long nodes;
  private final Surface surface;
  private final Topography ground;
  private final MuteField mutes;

  /** Opens the dataset that a module's parameters name. */
  public ParameterDataset(Parameters given) {
    this(
        given
            .path("parameters")
            .orElseThrow(() -> new BadInputException("parameters: name the parameter dataset.")));
  }

  public ParameterDataset(Path path) {
    name = path.toString();
    version = DatasetVersion.of(path);
    reader = Datasets.open(path);
    try {
      Framework framework = reader.framework();
      Kind.PARAMETERS.require(framework, name);
      Parameters notes = Notes.in(framework.properties());
      settings =
          Kind.PARAMETERS.parse(
              name, () -> Settings.storedIn(framework.properties(), framework.unit()));
      nodes = Kind.PARAMETERS.parse(name, () -> Long.valueOf(notes.text("nodes").orElseThrow()));
      surface = SurfaceText.parse(Attachment.SURFACE.in(framework, name));
      ground = Topography.parse(Attachment.GROUND.in(framework, name));
      mutes = MuteField.parse(Attachment.MUTES.in(framework, name));
      if (framework.time().count() != settings.predictor().tracks().times().count()) {
        throw Kind.PARAMETERS.damaged(name, "its traces have another length than it was made with");
      }
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  public String name() {
    return name;
  }

  public Framework framework() {
    return reader.framework();
  }

  public Settings settings() {
    return settings;
  }

  /** What is taken out of the input before the stack, and put back into the output. */
  public Surface surface() {
    return surface;
  }

  public Topography ground() {
    return ground;
  }

  public MuteField mutes() {
    return mutes;
  }

  /** Its own notes, such as whether the statics were pending. */
  public Parameters notes() {
    return Notes.in(framework().properties());
  }

  public long nodes() {
    return nodes;
  }

  public long tiles() {
    return framework().frameCount() / framework().framesPerVolume();
  }

  /** The targets that it was estimated for, unless the given GRID parameters say otherwise. */
  public Targets targets(Parameters given) {
    OutputGeometry geometry =
        new OutputGeometry(given, settings.predictor().time(), settings.unit());
    return Kind.PARAMETERS.parse(name, () -> geometry.orStoredIn(framework()));
  }

  /** Refuses data on another time axis, or in another unit, than it was estimated on. */
  public void requireFit(Framework data) {
    TimeAxis own = settings.predictor().time();
    TimeAxis other = data.time();
    double drift = Math.abs(own.start() - other.start()) + Math.abs(own.end() - other.end());
    if (own.count() != other.count() || drift > 1e-3 * own.interval()) {
      throw misfit(describe(own), describe(other));
    }
    if (data.unit() != settings.unit()) {
      throw misfit("lengths in " + settings.unit().symbol(), "lengths in " + data.unit().symbol());
    }
  }

  private BadInputException misfit(String own, String other) {
    return new BadInputException(
        String.format(
            "%s was estimated on data with %s, but the input has %s. Give data that match, or"
                + " estimate again.",
            name, own, other));
  }

  private static String describe(TimeAxis time) {
    return String.format(
        "%s samples %s ms apart from %s ms",
        time.count(),
        Numbers.brief("", 1000 * time.interval()),
        Numbers.brief("", 1000 * time.start()));
  }

  /** The nodes of a tile, by its number from 0. */
  public synchronized List<Stored> tile(long tile) {
    long size = framework().framesPerVolume();
    List<Stored> stored = new ArrayList<>();
    for (long frame = tile * size; frame < (tile + 1) * size; frame++) {
      List<Trace> traces = reader.read(frame).traces();
      if (!traces.isEmpty()) {
        stored.add(new Stored(frame, events(frame, traces), traces.get(0).header()));
      }
    }
    // Stacks of other events would be kept as if they were of these.
    version.requireCurrent();
    return stored;
  }

  /** Those of a node, by its number. */
  public synchronized NodeEvents events(long node) {
    return events(node, reader.read(node).traces());
  }

  private NodeEvents events(long number, List<Trace> traces) {
    if (traces.isEmpty()) {
      throw damaged(number, "is empty");
    }
    Header first = traces.get(0).header();
    Position node = NodeHeaders.position(first);
    if (NodeHeaders.number(first, framework().framesPerVolume()) != number || !node.isUsable()) {
      throw damaged(number, "has the headers of another");
    }
    if (first.get(ParameterFormat.EVENT) == 0) {
      return new NodeEvents(node, List.of());
    }
    List<Attribute> attributes = settings.predictor().tracks().attributes();
    List<Track> tracks = new ArrayList<>();
    for (int next = 0; next < traces.size(); ) {
      Map<Attribute, float[]> track = new EnumMap<>(Attribute.class);
      for (Attribute attribute : attributes) {
        if (next == traces.size()
            || traces.get(next).header().get(ParameterFormat.ATTRIBUTE) != attribute.code()
            || !StackFormat.isFinite(traces.get(next).samples())) {
          throw damaged(number, "has no sound trace for the attribute " + attribute.code());
        }
        track.put(attribute, traces.get(next++).samples());
      }
      tracks.add(new Track(track));
    }
    return new NodeEvents(node, tracks);
  }

  private BadInputException damaged(long frame, String how) {
    return Kind.PARAMETERS.damaged(name, "frame " + (frame + 1) + " " + how);
  }

  @Override
  public void close() {
    reader.close();
  }
}
