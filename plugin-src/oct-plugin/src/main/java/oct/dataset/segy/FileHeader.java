package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import oct.dataset.storage.InputFile;
import oct.survey.LengthUnit;

/** What the first 3600 bytes of a SEG-Y file claim, when read in one byte order. */
final class FileHeader {
  static final Charset EBCDIC = Charset.forName("IBM037");

  private static final int MOST_TEXTS = 10_000;
  private static final int MOST_EXTRA_HEADERS = 255;

  private final InputFile file;
  private final ByteBuffer bytes;

  FileHeader(InputFile file, ByteOrder order) {
    this.file = file;
    this.bytes = file.copy(0, Bytes.FILE_HEADER, order);
  }

  int sampleCode() {
    return bytes.getShort(Bytes.SAMPLE_CODE);
  }

  /** Writers disagree on which of the two bytes holds the major number. */
  int revision() {
    int first = bytes.get(Bytes.REVISION);
    int second = bytes.get(Bytes.REVISION + 1);
    boolean swapped = bytes.order().equals(ByteOrder.LITTLE_ENDIAN) && first == 1 && second == 2;
    int major = first == 0 || swapped ? second : first;
    return major == 1 || major == 2 ? major : 0;
  }

  int samples() {
    int extended = revision() == 2 ? bytes.getInt(Bytes.EXTENDED_SAMPLES) : 0;
    return extended > 0 ? extended : bytes.getChar(Bytes.FILE_SAMPLES);
  }

  /** In microseconds, or 0. */
  double interval() {
    double extended = revision() == 2 ? bytes.getDouble(Bytes.EXTENDED_INTERVAL) : 0;
    return extended > 1e-6 && extended < 1e12 ? extended : bytes.getChar(Bytes.FILE_INTERVAL);
  }

  Optional<LengthUnit> unit() {
    return switch (bytes.getShort(Bytes.LENGTH_UNIT)) {
      case 1 -> Optional.of(LengthUnit.METRES);
      case 2 -> Optional.of(LengthUnit.FEET);
      default -> Optional.empty();
    };
  }

  /** The text header's encoding, if its first card reads as text. */
  Optional<Charset> textEncoding() {
    return textEncoding(bytes);
  }

  static Optional<Charset> textEncoding(ByteBuffer card) {
    if (isText(card, StandardCharsets.ISO_8859_1)) {
      // The EBCDIC space is @ in ASCII.
      return Optional.of(
          card.get(79) == '@' && isText(card, EBCDIC) ? EBCDIC : StandardCharsets.ISO_8859_1);
    }
    return isText(card, EBCDIC) ? Optional.of(EBCDIC) : Optional.empty();
  }

  private static boolean isText(ByteBuffer card, Charset charset) {
    return charset
            .decode(card.slice(0, Bytes.CARD))
            .chars()
            .filter(c -> c >= ' ' && c <= '~')
            .count()
        > 70;
  }

  /** Whether a file header at that place has this one's intervals, counts and format. */
  boolean recursAt(long position) {
    int length = Bytes.SAMPLE_CODE + Short.BYTES - Bytes.FILE_INTERVAL;
    return interval() > 0
        && samples() > 0
        && file.view(position + Bytes.FILE_INTERVAL, length, 0, bytes.order())
            .equals(bytes.slice(Bytes.FILE_INTERVAL, length));
  }

  /** The text header, a card to a line, unless it is blank. It may be padded with zeros. */
  Optional<String> text() {
    String ebcdic = EBCDIC.decode(bytes.slice(0, Bytes.TEXT_HEADER)).toString();
    String ascii = StandardCharsets.ISO_8859_1.decode(bytes.slice(0, Bytes.TEXT_HEADER)).toString();
    String cards = (legible(ascii) > legible(ebcdic) ? ascii : ebcdic).replaceAll("\\p{Cc}", " ");
    String text =
        IntStream.range(0, Bytes.CARDS)
            .mapToObj(card -> cards.substring(card * Bytes.CARD, (card + 1) * Bytes.CARD))
            .map(String::stripTrailing)
            .collect(Collectors.joining("\n"));
    return text.isBlank() ? Optional.empty() : Optional.of(text.stripTrailing());
  }

  private static long legible(String text) {
    return text.chars().filter(c -> c == ' ' || (c < 128 && Character.isLetterOrDigit(c))).count();
  }

  /** The sizes that a trace's headers may have, the claimed one first. */
  int[] traceHeaderSizes() {
    // The count has 16 bits in revision 2.1, and 32 in some readings of 2.0.
    int narrow = bytes.getChar(Bytes.EXTRA_TRACE_HEADERS);
    int extra = narrow > 0 ? narrow : bytes.getInt(Bytes.EXTRA_TRACE_HEADERS);
    return IntStream.of(revision() == 2 ? extra : 0, 0)
        .filter(count -> count >= 0 && count <= MOST_EXTRA_HEADERS)
        .distinct()
        .map(count -> (count + 1) * Bytes.TRACE_HEADER)
        .toArray();
  }

  /** Where the traces may start, the claimed places first. Old files have junk in these words. */
  List<Long> starts() {
    List<Long> starts = new ArrayList<>();
    if (revision() == 2) {
      starts.add(bytes.getLong(Bytes.FIRST_TRACE));
    }
    int texts = bytes.getShort(Bytes.EXTENDED_TEXTS);
    starts.add(afterTexts(texts == -1 ? countTexts() : texts));
    starts.add(afterTexts(0));
    return starts.stream().filter(at -> at >= afterTexts(0) && at <= end()).distinct().toList();
  }

  /** Where the traces end, before any trailer. */
  long end() {
    long trailers = revision() == 2 ? bytes.getInt(Bytes.TRAILERS) : 0;
    long end = file.size() - Math.max(0, trailers) * Bytes.TEXT_HEADER;
    return end >= Bytes.FILE_HEADER ? end : file.size();
  }

  private static long afterTexts(int count) {
    return Bytes.FILE_HEADER + (long) count * Bytes.TEXT_HEADER;
  }

  /** The extended text headers up to the stanza that ends them, or 0 if there is none. */
  private int countTexts() {
    for (int i = 0; i < MOST_TEXTS && afterTexts(i + 1) <= file.size(); i++) {
      ByteBuffer text = file.copy(afterTexts(i), Bytes.TEXT_HEADER, bytes.order());
      for (Charset charset : List.of(EBCDIC, StandardCharsets.ISO_8859_1)) {
        String words = charset.decode(text.clear()).toString().toLowerCase(Locale.ROOT);
        if (words.replace(" ", "").contains("((seg:endtext))")) {
          return i + 1;
        }
      }
    }
    return 0;
  }
}
