package oct.stored;

import static oct.survey.StandardHeaders.TR_FOLD;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import oct.BadInputException;
import oct.predictor.Method;
import oct.predictor.Node;
import oct.predictor.NodeStack;
import oct.predictor.Settings;
import oct.spool.Entry;
import oct.spool.Halos;
import oct.spool.Scratch;
import oct.spool.ScratchFile;
import oct.spool.Spool;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Reconstruction;
import oct.survey.Trace;

/** The frames of a {@link StackFormat}, spooled, and joined to their events when read back. */
public final class Stacks {
  private static final String NAME = "The input";

  private final ParameterDataset parameters;
  private final Method method;
  private final Spool spool;
  private long nodes;

  public Stacks(ParameterDataset parameters, Method method, Scratch scratch) {
    this.parameters = parameters;
    this.method = method;
    this.spool = new Spool(scratch);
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
    return Kind.STACK.parse(NAME, () -> Settings.storedIn(input));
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
    Node node = NodeHeaders.node(first, parameters.framework().framesPerVolume());
    nodes++;
    if (!first.isLive() && rows.size() == 1) {
      return;
    }
    ByteBuffer content =
        ScratchFile.buffer(Float.BYTES * (1 + rows.size() * method.time().count()));
    FloatBuffer floats = content.asFloatBuffer().put((float) first.get(TR_FOLD));
    for (int row = 0; row < rows.size(); row++) {
      Trace trace = rows.get(row);
      if (node.number() != frame.number()
          || !node.position().isUsable()
          || trace.header().get(StackFormat.ROW) != row
          || !StackFormat.isFinite(trace.samples())) {
        throw Kind.STACK.damaged(
            NAME, "frame " + (frame.number() + 1) + " is out of order, or holds NaN or infinity");
      }
      floats.put(trace.samples());
    }
    spool.add(node.position(), node.number(), content);
  }

  /** Refuses a stack that, now that it has ended, lacks nodes. */
  public void requireComplete() {
    if (nodes != parameters.nodes()) {
      throw Kind.STACK.damaged(NAME, "it has " + nodes + " of " + parameters.nodes() + " nodes");
    }
  }

  /** The stacks that are not dead. */
  public Spool spool() {
    return spool;
  }

  /** The stacks that tiles of targets need. */
  public Halos<NodeStack> halos() {
    long eventSamples =
        (long) parameters.framework().tracesPerFrame() * method.eventTimes().count();
    return new Halos<>(spool, method::spreadReach, this::read, Float.BYTES * eventSamples);
  }

  private NodeStack read(Entry entry) {
    FloatBuffer floats = spool.read(entry).asFloatBuffer();
    float fold = floats.get();
    List<float[]> rows = new ArrayList<>();
    while (floats.hasRemaining()) {
      float[] row = new float[method.time().count()];
      floats.get(row);
      rows.add(row);
    }
    return new NodeStack(
        parameters.events(entry.number()),
        new Reconstruction(rows.get(0), fold),
        rows.subList(1, rows.size()));
  }
}
