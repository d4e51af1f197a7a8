package oct.stored;

import static oct.survey.HeaderField.Type.INTEGER;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.predictor.Settings;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Reconstruction;
import oct.survey.Trace;
import oct.targets.OutputHeaders;

/** Writes a node's stack as a frame: the finished trace, then its model. See docs/datasets.md. */
public final class StackFormat {
  static final HeaderField ROW =
      HeaderField.of("OCT_ROW", INTEGER, "0 for the finished trace, then the details from 1");

  static final HeaderField OTHER =
      HeaderField.of(
          "OCT_OTHR", INTEGER, "1 if the traces had other headers than the estimation's");

  private final Framework framework;

  /** The format of the stacks of those parameters, made with those settings. */
  public StackFormat(ParameterDataset parameters, Settings settings) {
    Framework nodes = parameters.framework();
    framework =
        new Framework(
            settings.predictor().time(),
            NodeHeaders.axes(
                1 + settings.predictor().codec().mostRows(),
                nodes.framesPerVolume(),
                parameters.tiles()),
            NodeHeaders.LAYOUT.with(List.of(ROW, OTHER)),
            settings.unit(),
            nodes.binGrid(),
            settings.notes().putAll(Kind.STACK.marks(Kind.identityOf(nodes))).properties(),
            Map.of());
  }

  public Framework framework() {
    return framework;
  }

  public Frame frame(ParameterDataset.Stored node, StackRows stack) {
    return frame(node, stack, false);
  }

  /** The same, which may be marked as a stack of other data than the estimation's. */
  public Frame frame(ParameterDataset.Stored node, StackRows stack, boolean isOfOtherData) {
    Header ofNode =
        NodeHeaders.of(node.number(), node.events().position(), node.header(), framework);
    ofNode.set(OTHER, isOfOtherData ? 1 : 0);
    int count = 1 + stack.model().size();
    List<Trace> traces = new ArrayList<>(count);
    for (int row = 0; row < count; row++) {
      Header header = NodeHeaders.copy(ofNode, row, count);
      header.set(ROW, row);
      Reconstruction content =
          row == 0 ? stack.trace() : new Reconstruction(stack.model().get(row - 1), 1);
      traces.add(OutputHeaders.trace(header, content, framework.time()));
    }
    return new Frame(node.number(), traces);
  }

  static boolean isFinite(float[] samples) {
    for (float sample : samples) {
      if (!Float.isFinite(sample)) {
        return false;
      }
    }
    return true;
  }
}
