package oct.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static oct.survey.HeaderField.Type.INTEGER;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import oct.dataset.format.Carried;
import oct.flow.Notes;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents;
import oct.predictor.Settings;
import oct.predictor.TrackLayout;
import oct.spool.Scratch;
import oct.surface.Surface;
import oct.surface.SurfaceText;
import oct.surface.Topography;
import oct.survey.BinGrid;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.Reconstruction;
import oct.survey.Trace;
import oct.targets.MuteField;
import oct.targets.OutputHeaders;

/** Writes events as ordinary traces, one for each track and attribute. See docs/datasets.md. */
public final class ParameterFormat {
  static final HeaderField EVENT = HeaderField.of("OCT_EVNT", INTEGER, "Event track, from 1");
  static final HeaderField ATTRIBUTE = HeaderField.of("OCT_ATTR", INTEGER, "Attribute code");
  private static final HeaderLayout LAYOUT = NodeHeaders.LAYOUT.with(List.of(EVENT, ATTRIBUTE));

  /** How many nodes a dataset has, and how they are laid out. */
  public record Shape(long nodes, int nodesPerTile, long tiles) {}

  /**
   * The output that the parameters were estimated for.
   *
   * @param labels what only the output's headers and mutes depend on, as properties. It is no part
   *     of the dataset's identity.
   */
  public record Output(
      Notes notes,
      Optional<BinGrid> bins,
      Map<String, Path> attachments,
      Map<String, String> labels) {
    public Output(Notes notes, Optional<BinGrid> bins, Map<String, Path> attachments) {
      this(notes, bins, attachments, Map.of());
    }

    /** The same, with the surface that is to be put back into it. */
    public Output with(Surface surface, Scratch scratch) {
      String text = surface.isNone() ? "" : SurfaceText.of(surface);
      return new Output(
          new Notes().putAll(notes).putAll(Attachment.SURFACE.noteOn(text)),
          bins,
          joined(attachments, Attachment.SURFACE.write(text, scratch)),
          labels);
    }

    /** The same, with what it is to inherit from the input. */
    public Output with(Topography ground, MuteField mutes, Framework input, Scratch scratch) {
      Map<String, String> text =
          Carried.TEXT_HEADER
              .in(input)
              .map(cards -> Map.of(Carried.TEXT_HEADER.key(), cards))
              .orElse(Map.of());
      return new Output(notes, bins, attachments, joined(labels, text))
          .with(Attachment.GROUND, ground.text(), scratch)
          .with(Attachment.MUTES, mutes.text(), scratch);
    }

    private Output with(Attachment kind, String text, Scratch scratch) {
      return with(kind.noteOn(text), kind.write(text, scratch));
    }

    /** The same, with more labels and attachments. */
    public Output with(Notes more, Map<String, Path> files) {
      return new Output(notes, bins, joined(attachments, files), joined(labels, more.properties()));
    }
  }

  private static <V> Map<String, V> joined(Map<String, V> one, Map<String, V> other) {
    Map<String, V> both = new HashMap<>(one);
    both.putAll(other);
    return both;
  }

  private final TrackLayout layout;
  private final Framework framework;

  /**
   * The format of one job's parameters.
   *
   * @param origin whatever else the events depend on: the data, the nodes and the engine
   */
  public ParameterFormat(Settings settings, Shape shape, Output output, String origin) {
    layout = settings.predictor().tracks();
    Notes notes = settings.notes().putAll(output.notes).put("nodes", Long.toString(shape.nodes));
    String all = new TreeMap<>(notes.properties()) + " " + settings.unit() + " " + origin;
    notes.putAll(Kind.PARAMETERS.marks(UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString()));

    framework =
        new Framework(
            layout.times(),
            NodeHeaders.axes(layout.traces(), shape.nodesPerTile, shape.tiles),
            LAYOUT,
            settings.unit(),
            output.bins,
            joined(notes.properties(), output.labels),
            output.attachments);
  }

  /** What can be declared before the nodes are known. */
  public static Framework provisional(Settings settings) {
    Output none = new Output(new Notes(), Optional.empty(), Map.of());
    return new ParameterFormat(settings, new Shape(1, 1, 1), none, "").framework;
  }

  public Framework framework() {
    return framework;
  }

  /** The frame of a node. One with no events has a single dead trace, which keeps its place. */
  public Frame frame(long number, NodeEvents events, Header labels) {
    Header node = NodeHeaders.of(number, events.position(), labels, framework);
    List<Trace> traces = new ArrayList<>();
    int count = events.tracks().size() * layout.attributes().size();
    for (int track = 0; track < events.tracks().size(); track++) {
      for (Attribute attribute : layout.attributes()) {
        Header header = NodeHeaders.copy(node, traces.size(), count);
        header.set(EVENT, track + 1);
        header.set(ATTRIBUTE, attribute.code());
        traces.add(trace(header, events.tracks().get(track).get(attribute), 1));
      }
    }
    if (traces.isEmpty()) {
      traces.add(trace(NodeHeaders.copy(node, 0, 1), new float[framework.time().count()], 0));
    }
    return new Frame(number, traces);
  }

  private Trace trace(Header header, float[] samples, float fold) {
    return OutputHeaders.trace(header, new Reconstruction(samples, fold), framework.time());
  }
}
