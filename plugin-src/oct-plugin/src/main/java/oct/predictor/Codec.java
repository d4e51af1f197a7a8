package oct.predictor;

import java.util.List;
import oct.survey.Reconstruction;

/** Turns a node's model into rows as long as a trace, which a stack dataset can hold, and back. */
public interface Codec<M> {
  int mostRows();

  List<float[]> encode(M model);

  /** The model, from all that was stored of its node. Rows that were changed are refused. */
  M decode(NodeEvents events, Reconstruction trace, List<float[]> rows);
}
