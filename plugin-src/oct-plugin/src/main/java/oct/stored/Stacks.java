package oct.stored;

import static oct.survey.StandardHeaders.TR_FOLD;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import oct.BadInputException;
import oct.predictor.Codec;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.spool.Entry;
import oct.spool.Halos;
import oct.spool.ScratchFile;
import oct.spool.Spool;
import oct.surface.Topography;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Trace;

/** The frames of a {@link StackFormat}, spooled, and joined to their events when read back. */
public final class Stacks {
  private static final String NAME = "The input";

  private final ParameterDataset parameters;
  private final int samples;
  private final Spool spool;
  private long nodes;
  private boolean isOfOtherData;

  public Stacks(ParameterDataset parameters, Spool spool) {
    this.parameters = parameters;
    this.spool = spool;
    samples = parameters.settings().predictor().time().count();
  }

  /** The settings of a stack. Anything but a stack of these very parameters is refused. */
  public static Settings settingsOf(Framework input, ParameterDataset parameters) {
    Kind.STACK.require(input, NAME);
    if (!Kind.identityOf(input).equals(Kind.identityOf(parameters.framework()))) {
      throw new BadInputException(
          "The input was stacked with other parameters than "
              + parameters.name()
              + ". Give the parameter dataset that it was stacked with, or stack again.");
    }
    parameters.requireFit(input);
    return Kind.STACK.parse(NAME, () -> Settings.storedIn(input.properties(), input.unit()));
  }

  public void add(List<Frame> frames) {
    for (Frame frame : frames) {
      if (!frame.traces().isEmpty()) {
        add(frame);
      }
    }
  }

  private void add(Frame frame) {
    List<Trace> rows = frame.traces();
    Header first = rows.get(0).header();
    long number = NodeHeaders.number(first, parameters.framework().framesPerVolume());
    Position position = NodeHeaders.position(first);
    nodes++;
    isOfOtherData |= first.get(StackFormat.OTHER) != 0;
    if (!first.isLive() && rows.size() == 1) {
      return;
    }
    ByteBuffer content = ScratchFile.buffer(Float.BYTES * (1 + rows.size() * samples));
    FloatBuffer floats = content.asFloatBuffer().put((float) first.get(TR_FOLD));
    for (int row = 0; row < rows.size(); row++) {
      Trace trace = rows.get(row);
      if (number != frame.number()
          || !position.isUsable()
          || trace.header().get(StackFormat.ROW) != row
          || !StackFormat.isFinite(trace.samples())) {
        throw Kind.STACK.damaged(
            NAME, "frame " + (frame.number() + 1) + " is out of order, or holds NaN or infinity");
      }
      floats.put(trace.samples());
    }
    spool.add(position, number, content);
  }

  /** Refuses a stack that, now that it has ended, lacks nodes. */
  public void requireComplete() {
    if (nodes != parameters.nodes()) {
      throw Kind.STACK.damaged(NAME, "it has " + nodes + " of " + parameters.nodes() + " nodes");
    }
  }

  /** Whether the stacked traces had other carried headers than the parameter dataset holds. */
  public boolean isOfOtherData() {
    return isOfOtherData;
  }

  public Topography ground() {
    return parameters.ground();
  }

  /** The stacks that are not dead. */
  public Spool spool() {
    return spool;
  }

  /** The models that tiles of targets need. */
  public <M> Halos<M> halos(Predictor<M> predictor) {
    long eventSamples = (long) predictor.tracks().traces() * predictor.tracks().times().count();
    return new Halos<>(
        spool,
        predictor.spreadReach(),
        entry -> read(entry, predictor.codec()),
        Float.BYTES * eventSamples);
  }

  private <M> M read(Entry entry, Codec<M> codec) {
    FloatBuffer floats = spool.read(entry).asFloatBuffer();
    float fold = floats.get();
    List<float[]> rows = new ArrayList<>();
    while (floats.hasRemaining()) {
      float[] row = new float[samples];
      floats.get(row);
      rows.add(row);
    }
    return codec.decode(
        parameters.events(entry.number()),
        new Reconstruction(rows.get(0), fold),
        rows.subList(1, rows.size()));
  }
}
