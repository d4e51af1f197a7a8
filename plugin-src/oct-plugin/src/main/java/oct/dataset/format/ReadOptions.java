package oct.dataset.format;

import java.util.List;
import java.util.Optional;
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
 * @param sampleFormat overrides the label of a SEG-Y file
 * @param keepCompleteTraces whether to read what there is of a file that was cut short
 * @param template whether the file only gives positions, so that its times do not matter
 */
public record ReadOptions(
    Optional<Double> sampleInterval,
    Optional<LengthUnit> lengthUnit,
    Optional<LengthUnit> expectedUnit,
    Optional<Double> coordinateScalar,
    Optional<List<Integer>> coordinateBytes,
    Optional<SampleFormat> sampleFormat,
    boolean keepCompleteTraces,
    boolean template) {

  public static final ReadOptions DEFAULT =
      new ReadOptions(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          false);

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

  /** Options that expect no particular unit. */
  public ReadOptions(
      Optional<Double> sampleInterval,
      Optional<LengthUnit> lengthUnit,
      Optional<Double> coordinateScalar,
      Optional<List<Integer>> coordinateBytes,
      Optional<SampleFormat> sampleFormat,
      boolean keepCompleteTraces) {
    this(
        sampleInterval,
        lengthUnit,
        Optional.empty(),
        coordinateScalar,
        coordinateBytes,
        sampleFormat,
        keepCompleteTraces,
        false);
  }

  /** For a file that goes with some data, and is in their unit unless it states another. */
  public static ReadOptions expecting(LengthUnit unit) {
    return DEFAULT.with(Optional.empty(), unit, false);
  }

  /** These options for a template, whose samples do not count, beside data of that kind. */
  public ReadOptions forTemplate(TimeAxis time, LengthUnit unit) {
    return with(Optional.of(time.interval()), unit, true);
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

  private ReadOptions with(Optional<Double> interval, LengthUnit expected, boolean asTemplate) {
    return new ReadOptions(
        interval,
        lengthUnit,
        Optional.of(expected),
        coordinateScalar,
        coordinateBytes,
        sampleFormat,
        keepCompleteTraces,
        asTemplate);
  }

  private static boolean areFourWords(List<Integer> bytes) {
    return bytes.size() == 4 && bytes.stream().allMatch(first -> first >= 1 && first <= 237);
  }
}
