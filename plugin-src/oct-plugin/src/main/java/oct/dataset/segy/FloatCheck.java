package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.format.CoordinateFormat;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.InputFile;
import oct.survey.Vector2;

/**
 * Finds coordinates that are stored as floats. Their bits are those of integers above a billion,
 * which a fine scalar also gives, so the offset word decides where there is one.
 */
final class FloatCheck {
  private static final int TRACES = 64;

  /** No projection has larger coordinates, in metres or feet. */
  private static final double FARTHEST = 1e8;

  /** Between this and the floats lie only what rounding leaves of a zero, as in cos 90. */
  private static final int LEAST_RESIDUE = 0x20000000;

  private final Path file;
  private final ReadOptions options;
  private final RawHeaders asIntegers;
  private final List<ByteBuffer> headers;

  FloatCheck(InputFile file, SegyLayout layout, RawHeaders asIntegers, ReadOptions options) {
    this.file = file.path();
    this.options = options;
    this.asIntegers = asIntegers;
    headers =
        layout
            .someHeaders(file, TRACES)
            .filter(header -> words(header).findAny().isPresent())
            .toList();
  }

  /**
   * The headers as they are to be read. It warns unless that is as the standard says, beyond doubt.
   */
  RawHeaders settle(List<String> warnings) {
    boolean mayBeFloats = inMost(this::mayHoldFloats);
    if (options.coordinateFormat().isPresent()) {
      CoordinateFormat given = options.coordinateFormat().get();
      if (given != CoordinateFormat.INTEGER && !mayBeFloats && !headers.isEmpty()) {
        throw Faults.in(
            file,
            "its coordinates cannot be %s. Leave out --coordinate-format, or see --coordinate-bytes.",
            given.description());
      }
      return fittingTheOffsets(given).orElse(as(given, true));
    }
    if (!mayBeFloats) {
      return asIntegers;
    }
    Optional<RawHeaders> floats = fittingTheOffsets(CoordinateFormat.IEEE, CoordinateFormat.IBM);
    boolean integersFit = fittingTheOffsets(CoordinateFormat.INTEGER).isPresent();
    if (integersFit || (floats.isEmpty() && isOnEarth(asIntegers))) {
      // Floats whose last bit is worth 1 have the differences of their integers.
      if (integersFit == floats.isPresent()
          && inMost(header -> words(header).allMatch(LengthWords::looksLikeAFloat))) {
        warnings.add(
            "the coordinates are read as integers, but they may be floats, and no offset word tells. Settle it with --coordinate-format integer, ieee or ibm.");
      }
      return asIntegers;
    }
    Optional<RawHeaders> found = floats.or(this::byTheirSize);
    found.ifPresent(
        raw ->
            warnings.add(
                Faults.text(
                    "the coordinates are stored as %s, and are read so%s. That puts a trace at %s; --coordinate-format overrides it.",
                    raw.lengths().format().description(),
                    raw.lengths().scaled() ? "" : ", without their scalar",
                    place(raw))));
    return found.orElse(asIntegers);
  }

  private IntStream words(ByteBuffer header) {
    return asIntegers.coordinateWords(header).filter(word -> (word & Integer.MAX_VALUE) != 0);
  }

  private boolean mayHoldFloats(ByteBuffer header) {
    return words(header).anyMatch(LengthWords::looksLikeAFloat)
        && words(header)
            .map(word -> word & Integer.MAX_VALUE)
            .allMatch(size -> size >= LEAST_RESIDUE && size < LengthWords.MOST_FLOAT);
  }

  private RawHeaders as(CoordinateFormat format, boolean scaled) {
    return asIntegers.with(new LengthWords(format, scaled));
  }

  private Optional<RawHeaders> fittingTheOffsets(CoordinateFormat... formats) {
    return Stream.of(formats)
        .flatMap(
            format ->
                format == CoordinateFormat.INTEGER || options.coordinateScalar().isPresent()
                    ? Stream.of(as(format, true))
                    : Stream.of(as(format, true), as(format, false)))
        .filter(raw -> inMost(header -> raw.offset(header) != 0 && raw.offsetFits(header)))
        .filter(this::isOnEarth)
        .min(Comparator.comparingDouble(this::misfit));
  }

  private double misfit(RawHeaders raw) {
    return headers.stream()
        .mapToDouble(
            header -> Math.abs(Math.abs(raw.offset(header)) - raw.position(header).offset()))
        .sorted()
        .toArray()[headers.size() / 2];
  }

  private Optional<RawHeaders> byTheirSize() {
    RawHeaders ieee = as(CoordinateFormat.IEEE, true);
    RawHeaders ibm = as(CoordinateFormat.IBM, true);
    boolean mayBeIbm =
        isOnEarth(ibm)
            && headers.stream()
                .filter(this::mayHoldFloats)
                .flatMapToInt(this::words)
                .allMatch(IbmFloat::isNormalized);
    if (mayBeIbm && isOnEarth(ieee)) {
      throw Faults.in(
          file,
          "the coordinates are stored as floats, and no offset word tells which kind. A trace lies at %s if they are IEEE, and at %s if IBM. Pass --coordinate-format ieee or ibm.",
          place(ieee),
          place(ibm));
    }
    return Optional.of(mayBeIbm ? ibm : ieee).filter(this::isOnEarth);
  }

  private boolean isOnEarth(RawHeaders raw) {
    return inMost(header -> point(raw, header).length() < FARTHEST);
  }

  private boolean inMost(Predicate<ByteBuffer> holds) {
    return 2 * headers.stream().filter(holds).count() > headers.size();
  }

  private static Vector2 point(RawHeaders raw, ByteBuffer header) {
    return Stream.of(raw.source(header), raw.receiver(header), raw.binCentre(header))
        .filter(point -> point.length() != 0)
        .findFirst()
        .orElse(Vector2.ZERO);
  }

  private String place(RawHeaders raw) {
    Vector2 point = point(raw, headers.get(headers.size() / 2));
    return Faults.plain(point.x()) + ", " + Faults.plain(point.y());
  }
}
