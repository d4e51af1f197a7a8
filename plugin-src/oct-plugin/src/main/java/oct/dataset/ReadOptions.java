package oct.dataset;

import java.util.List;
import java.util.Optional;
import oct.BadInputException;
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
 */
public record ReadOptions(
    Optional<Double> sampleInterval,
    Optional<LengthUnit> lengthUnit,
    Optional<LengthUnit> expectedUnit,
    Optional<Double> coordinateScalar,
    Optional<List<Integer>> coordinateBytes,
    Optional<SampleFormat> sampleFormat,
    boolean keepCompleteTraces) {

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
        keepCompleteTraces);
  }

  /** For a file that goes with some data, and is in their unit unless it states another. */
  public static ReadOptions expecting(LengthUnit unit) {
    return DEFAULT.with(Optional.empty(), unit);
  }

  /** These options for a template, whose samples do not count, beside data of that kind. */
  public ReadOptions forTemplate(TimeAxis time, LengthUnit unit) {
    return with(Optional.of(time.interval()), unit);
  }

  private ReadOptions with(Optional<Double> interval, LengthUnit expected) {
    return new ReadOptions(
        interval,
        lengthUnit,
        Optional.of(expected),
        coordinateScalar,
        coordinateBytes,
        sampleFormat,
        keepCompleteTraces);
  }

  private static boolean areFourWords(List<Integer> bytes) {
    return bytes.size() == 4 && bytes.stream().allMatch(first -> first >= 1 && first <= 237);
  }
}
