package oct.method.fourier;

import java.util.List;
import java.util.stream.Stream;
import oct.predictor.Codec;
import oct.predictor.ModelRows;
import oct.predictor.NodeEvents;
import oct.survey.Reconstruction;

/** A node's waves as one list of numbers. docs/layouts.md describes it. */
record WaveModelCodec(Slices slices, int samples) implements Codec<WaveModel> {
  @Override
  public int mostRows() {
    return ModelRows.count(
        size(slices.count * slices.frequencies * 3 * Pursuit.PASSES * Pursuit.MOST_STEPS), samples);
  }

  private int size(int ofWaves) {
    return PatchAxes.NUMBERS + slices.count * (1 + slices.frequencies) + ofWaves;
  }

  @Override
  public List<float[]> encode(WaveModel model) {
    int size = size(model.waves().stream().mapToInt(some -> some.length).sum());
    return ModelRows.write(
        size,
        samples,
        out -> {
          out.put(model.axes().numbers()).put(model.slownesses());
          model.waves().forEach(some -> out.put(some.length).put(some));
        });
  }

  @Override
  public WaveModel decode(NodeEvents events, Reconstruction trace, List<float[]> rows) {
    return ModelRows.read(
        rows,
        in -> {
          PatchAxes axes = new PatchAxes(ModelRows.next(in, PatchAxes.NUMBERS));
          float[] slownesses = ModelRows.next(in, slices.count);
          List<float[]> waves =
              Stream.generate(() -> ModelRows.next(in, ModelRows.nextCount(in)))
                  .limit((long) slices.count * slices.frequencies)
                  .toList();
          return new WaveModel(events.position(), axes, slownesses, waves);
        });
  }
}
