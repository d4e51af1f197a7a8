package oct.predictor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oct.predictor.Blend.Both;
import oct.survey.Reconstruction;

/**
 * A row that counts the first model's rows, those, and the second's. A lone first has only its own.
 */
record BlendCodec<A, B>(Codec<A> first, Optional<Codec<B>> second, int samples)
    implements Codec<Both<A, B>> {
  @Override
  public int mostRows() {
    return first.mostRows() + second.map(codec -> 1 + codec.mostRows()).orElse(0);
  }

  @Override
  public List<float[]> encode(Both<A, B> model) {
    List<float[]> own = first.encode(model.first());
    if (second.isEmpty()) {
      return own;
    }
    List<float[]> rows = new ArrayList<>(ModelRows.write(1, samples, out -> out.put(own.size())));
    rows.addAll(own);
    model.second().map(second.get()::encode).ifPresent(rows::addAll);
    return rows;
  }

  @Override
  public Both<A, B> decode(NodeEvents events, Reconstruction trace, List<float[]> rows) {
    if (second.isEmpty()) {
      return new Both<>(first.decode(events, trace, rows), Optional.empty());
    }
    List<float[]> own =
        ModelRows.read(
            rows.stream().limit(1).toList(), in -> rows.subList(1, 1 + Math.abs((int) in.get())));
    List<float[]> rest = rows.subList(1 + own.size(), rows.size());
    return new Both<>(
        first.decode(events, trace, own),
        rest.isEmpty() ? Optional.empty() : Optional.of(second.get().decode(events, trace, rest)));
  }
}
