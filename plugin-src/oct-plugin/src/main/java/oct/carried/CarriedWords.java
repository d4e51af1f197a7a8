package oct.carried;

import static oct.survey.StandardHeaders.NMO_APLD;
import static oct.survey.StandardHeaders.OVT_X;
import static oct.survey.StandardHeaders.OVT_Y;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.flow.Spelling;
import oct.spool.Recordings;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.Hash;
import oct.survey.Header;
import oct.survey.HeaderCopier;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputGeometry;
import oct.targets.OutputHeaders;
import org.apache.commons.lang3.StringUtils;

/**
 * The input's header words that the output inherits.
 *
 * @param identifiers those that a trace takes from the nearest recording
 * @param measurements those that are interpolated
 */
public record CarriedWords(List<HeaderField> identifiers, List<HeaderField> measurements) {
  public static final String IDENTIFIERS = "identifiers";
  public static final String MEASUREMENTS = "measurements";
  private static final String DROPPED = "drop-headers";

  /**
   * Words that would be false of a new trace: they name a record or a station, or describe its
   * samples.
   */
  private static final Pattern OF_ONE_RECORDING =
      Pattern.compile(
          "FFID|CHAN|SOURCE|SIN|TR_FILE|(SOU|REC|SRF|CDP)_SLOC|[SR]_LINE|SHOTPT(_S)?|GRP_.*|GAP_SIZE|OVERTRAV|VERT_SUM|TR_WEIGH|TRANSD_.|SOU_(TYPE|DIR.|MS_.)|SEGY_.*|FNL_STAT|NMO_STAT|DISKITER|DS_SEQNO");

  /** Those that the modules set themselves. */
  private static final HeaderLayout MADE_ANEW =
      OutputHeaders.STANDARD
          .with(List.of(OVT_X, OVT_Y, NMO_APLD))
          .with(GroundWord.ofStations())
          .with(Stream.of(GroundWord.values()).flatMap(word -> word.ofBin().stream()).toList());

  /** All the words of an input that are its own. */
  static List<HeaderField> ownIn(Framework input) {
    return input.headers().fields().stream()
        .filter(
            word ->
                !MADE_ANEW.has(word.name()) && !word.name().matches("OCT_.*|PAD\\d+|FRAME|VOLUME"))
        .toList();
  }

  /**
   * Those that the user has named, and the rest by their types. A template has headers of its own,
   * and takes only the named.
   */
  public static CarriedWords askedFor(Parameters given, Framework input) {
    List<HeaderField> own = ownIn(input);
    boolean dropsAll = given.text(DROPPED).filter("all"::equalsIgnoreCase).isPresent();
    List<HeaderField> identifiers = named(given, IDENTIFIERS, own);
    List<HeaderField> measurements = named(given, MEASUREMENTS, own);
    Set<HeaderField> settled = new HashSet<>();
    for (HeaderField word :
        Stream.of(
                identifiers,
                measurements,
                dropsAll ? List.<HeaderField>of() : named(given, DROPPED, own))
            .flatMap(List::stream)
            .toList()) {
      if (!settled.add(word)) {
        throw new BadInputException(
            word.name()
                + " is named twice among identifiers, measurements and drop-headers. Name it once.");
      }
      if (measurements.contains(word) && !isOneNumber(word)) {
        throw new BadInputException(
            "measurements: "
                + word.name()
                + " is not one number, and cannot be interpolated. Name it among the identifiers.");
      }
    }
    if (!dropsAll
        && given.text("like").isEmpty()
        && !given.flag(OutputGeometry.LIKE_INPUT).orElse(false)) {
      own.stream()
          .filter(
              word -> !settled.contains(word) && !OF_ONE_RECORDING.matcher(word.name()).matches())
          .forEach(
              word ->
                  (isOneNumber(word)
                              && (word.type() == HeaderField.Type.FLOAT
                                  || word.type() == HeaderField.Type.DOUBLE)
                          ? measurements
                          : identifiers)
                      .add(word));
    }
    return new CarriedWords(identifiers, measurements);
  }

  private static List<HeaderField> named(
      Parameters given, String parameter, List<HeaderField> own) {
    List<HeaderField> words = new ArrayList<>();
    for (String name : StringUtils.split(given.text(parameter).orElse(""), ", \t\n")) {
      words.add(
          own.stream()
              .filter(word -> word.name().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          parameter
                              + ": "
                              + (MADE_ANEW.has(name.toUpperCase(Locale.ROOT))
                                  ? name + " is set anew for every output trace. Leave it out."
                                  : "the input has no header "
                                      + name
                                      + " of its own. "
                                      + Spelling.advice(
                                          name, own.stream().map(HeaderField::name).toList())))));
    }
    return words;
  }

  private static boolean isOneNumber(HeaderField word) {
    return word.count() == 1 && word.type().compareTo(HeaderField.Type.DOUBLE) <= 0;
  }

  /** Those of a layout that some notes name. */
  public static CarriedWords noted(Parameters notes, HeaderLayout layout) {
    Function<String, List<HeaderField>> words =
        note ->
            layout.fields().stream()
                .filter(
                    word ->
                        List.of(notes.text(note).orElse("").split(",", -1)).contains(word.name()))
                .toList();
    return new CarriedWords(words.apply(IDENTIFIERS), words.apply(MEASUREMENTS));
  }

  public Notes notes() {
    Notes notes = new Notes();
    if (!identifiers.isEmpty()) {
      notes.put(IDENTIFIERS, names(identifiers));
    }
    return measurements.isEmpty() ? notes : notes.put(MEASUREMENTS, names(measurements));
  }

  static String names(List<HeaderField> words) {
    return words.stream().map(HeaderField::name).sorted().collect(Collectors.joining(","));
  }

  public List<HeaderField> all() {
    return Stream.concat(identifiers.stream(), measurements.stream()).toList();
  }

  public CarriedWords only(Predicate<HeaderField> wanted) {
    return new CarriedWords(
        identifiers.stream().filter(wanted).toList(),
        measurements.stream().filter(wanted).toList());
  }

  /** Copies them from a header of one layout to a header of another. */
  public BiConsumer<Header, Header> copier(HeaderLayout from, HeaderLayout to) {
    HeaderLayout words = new HeaderLayout(all());
    HeaderCopier out = new HeaderCopier(from, words);
    HeaderCopier in = new HeaderCopier(words, to);
    return (source, target) -> in.into(target, out.copy(source));
  }

  /**
   * A hash of these words and of where they were recorded. Those of parts of a survey add up to
   * that of the whole.
   */
  public long digest(List<Frame> frames) {
    long sum = 0;
    List<HeaderField> words = all();
    for (Frame frame : words.isEmpty() ? List.<Frame>of() : frames) {
      for (Trace trace : frame.traces()) {
        if (Recordings.isSound(trace)) {
          long place = Hash.of(0, trace.header().position().orElseThrow());
          for (HeaderField word : words) {
            double value = trace.header().get(word);
            sum += value == 0 ? 0 : Hash.of(place, new Vector2(word.name().hashCode(), value));
          }
        }
      }
    }
    return sum;
  }
}
