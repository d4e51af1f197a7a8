package oct.dataset.segy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.format.Components;
import oct.flow.Spelling;
import oct.survey.HeaderLayout;

/**
 * Where a SEG-Y output holds the headers that the standard has no place for, or that the user has
 * moved. Each is a 4-byte integer.
 */
public final class OutputBytes {
  public static final OutputBytes USUAL = new OutputBytes(Map.of());

  private static final Pattern PAIR =
      Pattern.compile("\\s*([A-Za-z][\\w-]*)\\s*=\\s*(\\d{1,4})\\s*");

  /**
   * The first and last bytes of what every reader needs: the trace id, the positions, and the time
   * axis.
   */
  private static final int[][] KEPT = {{29, 30}, {41, 90}, {109, 110}, {115, 118}, {215, 216}};

  /**
   * @param usual its first byte, or 0 if it has none unless it is given one
   * @param factor from the header's value to the word's
   */
  record Word(String name, String header, int usual, double factor, String unit) {
    Word(String name, String header, int usual) {
      this(name, header, usual, 1, "");
    }
  }

  static final Word AZIMUTH = new Word("azimuth", "SR_AZIM", 205, 100, " (0.01 deg)");
  static final Word QUALITY = new Word("quality", "OCT_DB", 225, 100, " (0.01 dB)");
  static final Word DISTANCE = new Word("distance", "OCT_DIST", 237, 100, " (0.01 unit)");
  static final Word RECORDED = new Word("recorded", "OCT_REC", 233);
  static final Word CDP = new Word("cdp", "CDP", 21);
  static final Word CDP_X = new Word("cdp-x", "CDP_XD", 181);
  static final Word CDP_Y = new Word("cdp-y", "CDP_YD", 185);
  static final Word INLINE = new Word("inline", "ILINE_NO", 189);
  static final Word CROSSLINE = new Word("crossline", "XLINE_NO", 193);

  /** Those that the standard places. */
  private static final List<Word> STANDARD = List.of(CDP, CDP_X, CDP_Y, INLINE, CROSSLINE);

  private static final List<Word> OWN =
      List.of(
          AZIMUTH,
          new Word("tile", "OFB_NO", 209),
          new Word("tile-x", "OVT_X", 217),
          new Word("tile-y", "OVT_Y", 221),
          new Word("survey", "OCT_SURV", 177),
          QUALITY,
          RECORDED,
          DISTANCE,
          new Word("sector", "AZ_BIN", 0),
          new Word("bin-elevation", "CDP_ELEV", 0, 100, " (0.01 unit)"));

  private final Map<Word, Integer> moved;

  private OutputBytes(Map<Word, Integer> moved) {
    this.moved = moved;
  }

  /** From NAME=BYTE pairs. Besides the product's own names, any of those headers may be given. */
  public static OutputBytes parse(String text, HeaderLayout headers) {
    Map<Word, Integer> moved = new LinkedHashMap<>();
    for (String part : text.split(",", -1)) {
      Matcher pair = PAIR.matcher(part);
      if (!pair.matches()) {
        throw new BadInputException(
            "output-bytes \""
                + text
                + "\" cannot be read. Give NAME=BYTE, as in azimuth=233,tile=237.");
      }
      int first = Integer.parseInt(pair.group(2));
      Word word = named(pair.group(1), headers);
      if (first < 1
          || first > Bytes.TRACE_HEADER - 3
          || Stream.of(KEPT).anyMatch(kept -> first <= kept[1] && first + 3 >= kept[0])) {
        throw new BadInputException(
            "output-bytes "
                + part.strip()
                + ": give a first byte from 1 to 237, clear of bytes 29-30, 41-90, 109-110, 115-118 and 215-216.");
      }
      if (moved.values().stream().anyMatch(other -> Math.abs(other - first) < Integer.BYTES)
          || moved.put(word, first) != null) {
        throw new BadInputException(
            "output-bytes " + part.strip() + ": give each name once, and four bytes of its own.");
      }
    }
    return new OutputBytes(moved);
  }

  private static Word named(String name, HeaderLayout headers) {
    List<Word> known = Stream.concat(OWN.stream(), STANDARD.stream()).toList();
    return Stream.concat(
            known.stream(),
            headers.fields().stream().map(field -> new Word(field.name(), field.name(), 0)))
        .filter(
            word ->
                word.name.equalsIgnoreCase(name.replace('_', '-'))
                    || word.header.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "output-bytes: there is no header "
                        + name
                        + ". "
                        + Spelling.advice(name, known.stream().map(Word::name).toList())));
  }

  public boolean isUsual() {
    return moved.isEmpty();
  }

  boolean isMoved(Word word) {
    return moved.containsKey(word);
  }

  int byteOf(Word word) {
    return moved.getOrDefault(word, word.usual);
  }

  /** Whether a word that was moved lies on four bytes from that one. */
  boolean covers(int first) {
    return moved.values().stream().anyMatch(other -> Math.abs(other - first) < Integer.BYTES);
  }

  /**
   * The words that traces with those headers get, besides the standard's. A template's own values
   * keep their bytes.
   */
  List<Word> wordsFor(HeaderLayout headers) {
    boolean isOurs = headers.has(DISTANCE.header);
    Stream<Word> usual =
        OWN.stream()
            .filter(
                word ->
                    !isMoved(word)
                        && word.usual > 0
                        && !covers(word.usual)
                        && (isOurs || word.header.startsWith("OCT_")))
            .filter(
                word ->
                    List.of(QUALITY, RECORDED, DISTANCE).contains(word)
                        || TraceWord.COPIED.stream()
                            .noneMatch(
                                copied ->
                                    headers.has(copied.field().name())
                                        && copied.offset() + copied.bytes() >= word.usual
                                        && copied.offset() < word.usual + 3));
    return Stream.concat(usual, moved.keySet().stream())
        .filter(word -> headers.has(word.header) || (word.equals(AZIMUTH) && isMoved(word)))
        .toList();
  }

  /**
   * What the user should hear: the words that were asked for and are missing, or have lost their
   * bytes.
   */
  List<String> warningsFor(HeaderLayout headers) {
    return Stream.concat(
            moved.keySet().stream()
                .filter(word -> !wordsFor(headers).contains(word))
                .map(
                    word ->
                        "its traces have no "
                            + word.name
                            + ", so output-bytes has nothing to move."),
            USUAL.wordsFor(headers).stream()
                .filter(word -> !wordsFor(headers).contains(word))
                .map(
                    word ->
                        "output-bytes has taken the bytes of "
                            + word.name
                            + ", which is left out. Give it others to keep it."))
        .toList();
  }

  /** Those of some headers that have no bytes. */
  List<String> homeless(List<String> names, boolean su) {
    return names.stream()
        .filter(
            name ->
                !name.isEmpty()
                    && !name.equals(Components.SENSOR.name())
                    && moved.keySet().stream().noneMatch(word -> word.header.equals(name))
                    && TraceWord.COPIED.stream()
                        .noneMatch(
                            word ->
                                word.field().name().equals(name)
                                    && !displaces(word)
                                    && !(su && word.offset() >= Bytes.SHARED_WITH_SU)))
        .toList();
  }

  /** Those words and their bytes, for the text header. */
  List<String> listing(HeaderLayout headers) {
    return wordsFor(headers).stream()
        .filter(word -> !STANDARD.contains(word))
        .map(word -> word.name + " " + byteOf(word) + word.unit)
        .toList();
  }

  /** Whether a word of the standard has been moved away, or has lost its bytes to one that was. */
  boolean displaces(TraceWord standard) {
    return moved.entrySet().stream()
        .anyMatch(
            entry ->
                (STANDARD.contains(entry.getKey())
                        && entry.getKey().header.equals(standard.field().name()))
                    || (standard.offset() + standard.bytes() >= entry.getValue()
                        && standard.offset() < entry.getValue() + 3));
  }
}
