package oct.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import oct.carried.CarriedWords;
import oct.carried.HeaderCarrier;
import oct.carried.HeaderCensus;
import oct.dataset.Datasets;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.stored.ParameterDataset;
import oct.stored.ParameterFormat;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Trace;
import oct.targets.OutputGeometry;
import org.apache.logging.log4j.LogManager;

/**
 * The way of the input's own header words: from Estimation's input into the parameter dataset, and
 * from there to Spread's output.
 */
final class ShopHeaders {
  private static final String TABLE = "carried.js";
  private static final String DIGEST = "carried-digest";

  private final ModuleJob.Resources own;
  private final HeaderCensus census;

  ShopHeaders(ModuleJob.Resources own) {
    this.own = own;
    Framework input = own.context().input();
    census =
        new HeaderCensus(
            CarriedWords.askedFor(own.context().parameters(), input), input, own.scratch());
  }

  void add(List<Frame> frames) {
    census.add(frames);
  }

  /**
   * Ends the input, tells the user what becomes of its words, and gives what the parameter dataset
   * is to keep.
   */
  UnaryOperator<ParameterFormat.Output> end() {
    SharedInput shared = own.workspace().input();
    Path table = shared.placeFor(TABLE, own.scratch());
    Notes notes = new Notes();
    for (String name : List.of(CarriedWords.IDENTIFIERS, CarriedWords.MEASUREMENTS)) {
      Optional.of(
              shared.text(
                  name,
                  () -> Notes.in(census.carried().notes().properties()).text(name).orElse("")))
          .filter(words -> !words.isEmpty())
          .ifPresent(words -> notes.put(name, words));
    }
    Parameters given = own.context().parameters();
    String dropped = shared.text("dropped", census::dropped);
    if (!dropped.isEmpty()
        && !given.flag(OutputGeometry.LIKE_INPUT).orElse(false)
        && given.text("like").isEmpty()) {
      own.context()
          .report("Dropped headers", dropped + "; --identifiers and --measurements carry them");
    }
    if (notes.properties().isEmpty()) {
      return output -> output;
    }
    own.context().report("Carried headers", notes.asOptions());
    notes.put(
        DIGEST,
        shared.text(
            DIGEST,
            () -> {
              census.write(table);
              return Long.toString(census.digest());
            }));
    return output -> output.with(notes, Map.of(TABLE, table));
  }

  /** The words that a parameter dataset carries. */
  static CarriedWords in(ParameterDataset parameters) {
    Path table = parameters.framework().attachments().get(TABLE);
    if (table == null) {
      return new CarriedWords(List.of(), List.of());
    }
    try (DatasetReader reader = Datasets.open(table)) {
      return CarriedWords.noted(parameters.notes(), reader.framework().headers());
    }
  }

  /** Whether it holds the words that have that {@linkplain CarriedWords#digest digest}. */
  static boolean areIn(ParameterDataset parameters, long digest) {
    return parameters.notes().text(DIGEST).orElse("0").equals(Long.toString(digest));
  }

  /**
   * What fills an output's carried words: from the recorded data if they are named, or else from
   * the parameter dataset.
   *
   * @param isOfOtherData whether the stack's traces had other words than those
   */
  static Consumer<List<Trace>> carrier(
      ParameterDataset parameters,
      Framework output,
      boolean isOfOtherData,
      ModuleJob.Resources own) {
    Parameters notes = Notes.in(output.properties());
    CarriedWords words = CarriedWords.noted(notes, output.headers());
    Parameters given = own.context().parameters();
    if (words.all().isEmpty()) {
      return traces -> {};
    }
    if (isOfOtherData && given.text(Difference.RECORDED).isEmpty()) {
      LogManager.getLogger(ShopHeaders.class)
          .warn(
              "The headers of {} are left at 0, since other traces were stacked than {} was estimated on. To fill them, name the stacked data with --recorded.",
              words.notes().asOptions(),
              parameters.name());
      return traces -> {};
    }
    try (DatasetReader recorded =
        isOfOtherData
            ? Reading.openQuietly(given, Difference.RECORDED)
            : Datasets.open(
                Objects.requireNonNull(parameters.framework().attachments().get(TABLE)))) {
      return new HeaderCarrier(
              words,
              recorded,
              output.headers(),
              notes.flag("reciprocity").orElse(true),
              own.scratch())
          ::fill;
    }
  }
}
