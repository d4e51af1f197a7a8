package oct.dataset.segy;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import oct.dataset.format.Carried;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.StandardHeaders;

/** Finds the product's own header words in a dataset. SEG-Y has them where its text header says. */
public final class OwnWords {
  private OwnWords() {}

  /** Whether the dataset is an output of the modules. */
  public static boolean areIn(Framework dataset) {
    return dataset.headers().has(OutputBytes.DISTANCE.header())
        || byteOf(OutputBytes.DISTANCE, dataset).isPresent();
  }

  /** Reads OCT_DB, if the dataset has it. */
  public static Optional<ToDoubleFunction<Header>> quality(Framework dataset) {
    if (dataset.headers().has(StandardHeaders.OCT_DB.name())) {
      return Optional.of(header -> header.get(StandardHeaders.OCT_DB));
    }
    return byteOf(OutputBytes.QUALITY, dataset)
        .flatMap(
            first ->
                TraceWord.COPIED.stream()
                    .filter(word -> word.offset() == first - 1 && word.bytes() == Integer.BYTES)
                    .findFirst())
        .map(word -> header -> header.get(word.field()) / OutputBytes.QUALITY.factor());
  }

  private static Optional<Integer> byteOf(OutputBytes.Word word, Framework dataset) {
    return Pattern.compile(word.name() + " (\\d{1,3})" + Pattern.quote(word.unit()))
        .matcher(Carried.TEXT_HEADER.in(dataset).orElse(""))
        .results()
        .map(found -> Integer.valueOf(found.group(1)))
        .findFirst();
  }
}
