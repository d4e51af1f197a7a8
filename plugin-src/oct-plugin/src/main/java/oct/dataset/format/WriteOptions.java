package oct.dataset.format;

import java.nio.ByteOrder;
import java.util.Optional;

/**
 * Whether an existing dataset may be replaced, and how it is stored.
 *
 * @param suByteOrder for SU, which is the one format that has no order of its own
 * @param outputBytes for SEG-Y, as the parameter spells them
 */
public record WriteOptions(
    boolean overwrite,
    SampleFormat sampleFormat,
    ByteOrder suByteOrder,
    Optional<String> outputBytes) {
  public static final WriteOptions DEFAULT = new WriteOptions(false, SampleFormat.FLOAT);

  public WriteOptions(boolean overwrite, SampleFormat sampleFormat, ByteOrder suByteOrder) {
    this(overwrite, sampleFormat, suByteOrder, Optional.empty());
  }

  public WriteOptions(boolean overwrite, SampleFormat sampleFormat) {
    this(overwrite, sampleFormat, ByteOrder.LITTLE_ENDIAN);
  }
}
