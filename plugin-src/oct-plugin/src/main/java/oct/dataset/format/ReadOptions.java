package oct.dataset.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;

/**
 * What the user knows better than the file.
 *
 * @param sampleInterval in seconds
 * @param expectedUnit for a file that states none
 * @param coordinateScalar for every trace: positive multiplies and negative divides
 * @param coordinateBytes the first bytes, from 1, of source x and y and of receiver x and y
 * @param coordinateFormat in place of what the words look like
 * @param timeScalar for every trace, whatever the revision
 * @param sampleFormat overrides the label of a SEG-Y file
 * @param keepCompleteTraces whether to read what there is of a file that was cut short
 * @param selective whether only some of the traces are going to be used
 * @param template whether the file only gives positions, so that its times do not matter
 */
public record ReadOptions(
    Optional<Double> sampleInterval,
    Optional<LengthUnit> lengthUnit,
    Optional<LengthUnit> expectedUnit,
    Optional<Double> coordinateScalar,
    Optional<List<Integer>> coordinateBytes,
    Optional<CoordinateFormat> coordinateFormat,
    Optional<Integer> timeScalar,
    Optional<SampleFormat> sampleFormat,
    boolean keepCompleteTraces,
    boolean selective,
    boolean template) {

  public static final ReadOptions DEFAULT = inUnit(Optional.empty(), Optional.empty());

  public ReadOptions {
    if (!sampleInterval.stream().allMatch(seconds -> seconds > 0 && Double.isFinite(seconds))) {
      throw new BadInputException("sample-interval must be a positive number of milliseconds.");
    }
    if (!coordinateScalar.stream().allMatch(Double::isFinite)) {
      throw new BadInputException("coordinate-scalar must be a number, such as -100 or 1.");
    }
    if (!coordinateBytes.stream().allMatch(ReadOptions::areFourWords)) {
      throw new BadInputException(
          "coordinate-bytes must be four byte numbers from 1 to 237, such as 73,77,81,85.");
    }
    if (sampleFormat.equals(Optional.of(SampleFormat.COMPRESSED_INT16))) {
      throw new BadInputException("input-format must be ibm or ieee.");
    }
  }

  /** For a file that goes with some data, and is in their unit unless it states another. */
  public static ReadOptions expecting(LengthUnit unit) {
    return DEFAULT.forResult(unit);
  }

  /** For a file that was made from data in that unit. Of these options, only the unit holds. */
  public ReadOptions forResult(LengthUnit unit) {
    return inUnit(lengthUnit, Optional.of(unit));
  }

  private static ReadOptions inUnit(Optional<LengthUnit> given, Optional<LengthUnit> expected) {
    return new ReadOptions(
        Optional.empty(),
        given,
        expected,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        false,
        false,
        false);
  }

  /** These options for a template, whose samples do not count, beside data of that kind. */
  public ReadOptions forTemplate(TimeAxis time, LengthUnit unit) {
    return forHeaders(time, lengthUnit, unit, keepCompleteTraces);
  }

  /** These options for a file that only numbers the bins of such data, and has their unit. */
  public ReadOptions forNumbering(TimeAxis time, LengthUnit unit) {
    return forHeaders(time, Optional.of(unit), unit, true);
  }

  private ReadOptions forHeaders(
      TimeAxis time, Optional<LengthUnit> given, LengthUnit expected, boolean mayBeCutShort) {
    return new ReadOptions(
        Optional.of(time.interval()),
        given,
        Optional.of(expected),
        coordinateScalar,
        coordinateBytes,
        coordinateFormat,
        timeScalar,
        sampleFormat,
        mayBeCutShort,
        selective,
        true);
  }

  /** Whether any of the options is given that only SEG-Y and SU have a use for. */
  public boolean areForSegy() {
    return Stream.of(coordinateScalar, coordinateBytes, coordinateFormat, timeScalar, sampleFormat)
        .anyMatch(Optional::isPresent);
  }

  /** The warning that an option has taken the place of something that the file states. */
  public String overruling(String option, String stated, String used) {
    return Faults.text(
        "it states %s, but --%s%s makes that %s. If the file is right, leave the option out.",
        stated, template ? "like-" : "", option, used);
  }

  /** That warning for the sample interval, unless the file states none (0) or the same. */
  public Optional<String> overrulingInterval(double statedSeconds) {
    // Headers round an interval to whole microseconds.
    return sampleInterval
        .filter(given -> !template && statedSeconds > 0 && Math.abs(given - statedSeconds) >= 1e-6)
        .map(
            given ->
                overruling(
                    "sample-interval",
                    "a sample interval of " + Faults.plain(1000 * statedSeconds) + " ms",
                    Faults.plain(1000 * given) + " ms, without resampling"));
  }

  private static boolean areFourWords(List<Integer> bytes) {
    return bytes.size() == 4 && bytes.stream().allMatch(first -> first >= 1 && first <= 237);
  }
}
