package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import oct.Faults;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.AngleCheck;
import oct.dataset.storage.Units;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * Looks through the live traces for coordinates that are not lengths, or contradict other words.
 */
final class CoordinateCheck {
  /** A bin's centre is not its traces' midpoint, but is this near it, in metres or feet. */
  private static final double LARGEST_BIN = 500;

  /** Longer than any survey's offsets, and shorter than a projected survey's way to 0, 0. */
  private static final double IMPOSSIBLE_OFFSET = 100_000;

  private final RawHeaders raw;
  private final Tally angles = new Tally();
  private final Tally halfPlaced = new Tally();
  private final Tally oddScalars = new Tally();
  private final Tally wrongOffsets = new Tally();
  private final Tally wrongCentres = new Tally();
  private final Tally wrongCdps = new Tally();
  private final Tally overruledScalars = new Tally();
  private final Tally overruledCoordinates = new Tally();
  private final AngleCheck unlabelledAngles = new AngleCheck();

  /** Of the traces that have both a source and a receiver. */
  private long placed;

  private long farCentres;
  private boolean hasCoordinates;
  private int overruledScalar;
  private int lastCdp;
  private Vector2 lastMidpoint = Vector2.ZERO;

  CoordinateCheck(RawHeaders raw) {
    this.raw = raw;
  }

  void add(ByteBuffer header, Position position, long trace) {
    overruledCoordinates.note(raw.passesOverCoordinates(header), trace);
    Vector2 source = position.source();
    Vector2 receiver = position.receiver();
    Vector2 midpoint = position.midpoint();
    double offset = position.offset();
    if (offset == 0 && midpoint.length() == 0) {
      return;
    }
    hasCoordinates = true;
    halfPlaced.note(
        offset > IMPOSSIBLE_OFFSET && (source.length() == 0 || receiver.length() == 0), trace);
    int unit = header.getShort(Bytes.COORDINATE_UNIT);
    angles.note(unit >= 2 && unit <= 4, trace);
    double scalar = raw.coordinateScalar(header);
    int stored = header.getShort(Bytes.COORDINATE_SCALAR);
    oddScalars.note(scalar == stored && !TraceWord.isStandard(stored), trace);
    // A scalar of 0 was never set.
    if (stored != 0 && TraceWord.scaled(1, stored) != TraceWord.scaled(1, scalar)) {
      overruledScalar = overruledScalars.any() ? overruledScalar : stored;
      overruledScalars.note(true, trace);
    }

    double word = Math.abs(raw.offset(header));
    unlabelledAngles.add(position, word);
    wrongOffsets.note(word != 0 && !raw.offsetFits(header), trace);

    Vector2 centre = raw.binCentre(header);
    boolean isFar = centre.length() != 0 && centre.distanceTo(midpoint) > LARGEST_BIN;
    wrongCentres.note(isFar, trace);
    if (source.length() != 0 && receiver.length() != 0) {
      placed++;
      farCentres += isFar ? 1 : 0;
    }
    int cdp = header.getInt(Bytes.CDP);
    wrongCdps.note(
        cdp != 0 && cdp == lastCdp && midpoint.distanceTo(lastMidpoint) > 2 * LARGEST_BIN, trace);
    lastCdp = cdp;
    lastMidpoint = midpoint;
  }

  boolean hasCoordinates() {
    return hasCoordinates;
  }

  /** Whether bytes 181-188 hold something else than the bins' centres. */
  boolean hasPrivateCentres() {
    return raw.hasPrivateBytes() && 2 * farCentres > placed;
  }

  /**
   * Refuses geographic coordinates, whether or not the file admits to them, and warns of the rest.
   */
  void check(Path file, ReadOptions options, List<String> warnings) {
    Optional<String> evidence =
        angles.any()
            ? Optional.of(
                "bytes 89-90 say that the coordinates are degrees or arc seconds (" + angles + ")")
            : unlabelledAngles.evidence();
    evidence.ifPresent(words -> Units.objectToAngles(file, words, options, warnings));
    if (overruledScalars.any()) {
      warnings.add(
          options.overruling(
              "coordinate-scalar",
              "a coordinate scalar of " + overruledScalar + " (" + overruledScalars + ")",
              Faults.plain(options.coordinateScalar().orElseThrow())));
    }
    if (overruledCoordinates.any()) {
      warnings.add(
          options.overruling(
              "coordinate-bytes",
              "other coordinates in bytes 73-88 (" + overruledCoordinates + ")",
              "those in bytes " + options.coordinateBytes().orElseThrow()));
    }
    if (halfPlaced.any()) {
      warnings.add(
          ("only the source or only the receiver has coordinates (" + halfPlaced + ").")
              + " Assign the geometry, or see --coordinate-bytes.");
    }
    if (oddScalars.any()) {
      warnings.add(
          Faults.text(
              "the coordinate scalar is not a power of ten (%s). It is applied all the same;"
                  + " --coordinate-scalar overrides it.",
              oddScalars));
    }
    if (wrongOffsets.any()) {
      warnings.add(disagreement("the offset word disagrees", wrongOffsets));
    }
    if (hasPrivateCentres()) {
      warnings.add(
          "bytes 181-188 disagree with the midpoints, and revision 0 leaves them to the writer. They are not used as CDP coordinates, and are kept as SEGY_181 and SEGY_185.");
    }
    Tally wrongBins = wrongCentres.any() && !hasPrivateCentres() ? wrongCentres : wrongCdps;
    if (wrongBins.any()) {
      warnings.add(disagreement("the CDP words disagree", wrongBins));
    }
  }

  private static String disagreement(String subject, Tally traces) {
    return Faults.text(
        "%s with the source and receiver coordinates (%s). The coordinates are used; if they are"
            + " wrong, see --coordinate-scalar and --coordinate-bytes.",
        subject, traces);
  }
}
