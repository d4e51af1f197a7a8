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
            NodeHeaders.LAYOUT.with(List.of(ROW)),
            settings.unit(),
            nodes.binGrid(),
            settings.notes().putAll(Kind.STACK.marks(Kind.identityOf(nodes))).properties(),
            Map.of());
  }

  public Framework framework() {
    return framework;
  }

  public Frame frame(ParameterDataset.Stored node, StackRows stack) {
    Header ofNode =
        NodeHeaders.of(node.number(), node.events().position(), node.header(), framework);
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
