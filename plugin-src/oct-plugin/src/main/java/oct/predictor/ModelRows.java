package oct.predictor;

import java.nio.BufferUnderflowException;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.BadInputException;

/** A list of numbers, cut into rows as long as a trace, for a {@link Codec}. */
public final class ModelRows {
  /** The first value. Any sample format but floats changes it, as it would spoil the counts. */
  private static final float MARK = 1.2345678f;

  private ModelRows() {}

  /** The rows of that length that so many numbers take. */
  public static int count(int numbers, int length) {
    return numbers / length + 1;
  }

  public static List<float[]> write(int numbers, int length, Consumer<FloatBuffer> writer) {
    FloatBuffer out = FloatBuffer.allocate(1 + numbers).put(MARK);
    writer.accept(out);
    return IntStream.range(0, count(numbers, length))
        .mapToObj(row -> Arrays.copyOfRange(out.array(), row * length, (row + 1) * length))
        .toList();
  }

  /** What the reader makes of the numbers. Rows that were changed are refused. */
  public static <T> T read(List<float[]> rows, Function<FloatBuffer, T> reader) {
    FloatBuffer in = FloatBuffer.allocate(rows.stream().mapToInt(row -> row.length).sum());
    rows.forEach(in::put);
    try {
      if (in.flip().get() == MARK) {
        return reader.apply(in);
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      // The refusal below says all that the user can act on.
    }
    throw new BadInputException(
        "The stack's wavelets have been changed, by a tool or by a compressed sample format. Stack"
            + " again, and pass it to OCT Spread untouched, with output-format float.");
  }

  /** The next number, which counts some of those after it. */
  public static int nextCount(FloatBuffer in) {
    int count = (int) in.get();
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  public static float[] next(FloatBuffer in, int count) {
    float[] numbers = new float[count];
    in.get(numbers);
    return numbers;
  }
}
