package oct.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.survey.Position;
import oct.survey.Trace;

/** All the traces of a small dataset. */
public record Traces(List<Trace> all) {
  public static Traces of(Path file) {
    try (DatasetReader reader = Datasets.open(file)) {
      return new Traces(
          LongStream.range(0, reader.framework().frameCount())
              .mapToObj(reader::read)
              .flatMap(frame -> frame.traces().stream())
              .toList());
    }
  }

  /** The truth's energy over the error's, in dB. The traces must lie where the truth's do. */
  public double scoreAgainst(Traces truth) {
    assertThat(all).hasSameSizeAs(truth.all).isNotEmpty();
    double signal = 0;
    double error = 0;
    for (int i = 0; i < all.size(); i++) {
      Position here = all.get(i).header().position().orElseThrow();
      Position there = truth.all.get(i).header().position().orElseThrow();
      assertThat(here.source().distanceTo(there.source())).isLessThan(0.02);
      assertThat(here.receiver().distanceTo(there.receiver())).isLessThan(0.02);
      float[] got = all.get(i).samples();
      float[] wanted = truth.all.get(i).samples();
      assertThat(got).hasSameSizeAs(wanted);
      for (int k = 0; k < got.length; k++) {
        signal += Math.pow(wanted[k], 2);
        error += Math.pow(got[k] - wanted[k], 2);
      }
    }
    return 10 * Math.log10(signal / error);
  }
}
