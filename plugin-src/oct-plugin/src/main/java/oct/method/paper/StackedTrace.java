package oct.method.paper;

import java.util.List;
import oct.predictor.Codec;
import oct.predictor.NodeEvents;
import oct.survey.Reconstruction;

/**
 * The model of a node in the published method: its events, and the trace that was stacked there.
 */
record StackedTrace(NodeEvents events, Reconstruction trace) {
  /** Both are stored anyway, so it takes no rows. */
  static final Codec<StackedTrace> CODEC =
      new Codec<>() {
        @Override
        public int mostRows() {
          return 0;
        }

        @Override
        public List<float[]> encode(StackedTrace model) {
          return List.of();
        }

        @Override
        public StackedTrace decode(NodeEvents events, Reconstruction trace, List<float[]> rows) {
          return new StackedTrace(events, trace);
        }
      };
}
