package oct.dataset.format;

import java.nio.ByteOrder;

/**
 * Whether an existing dataset may be replaced, and how it is stored.
 *
 * @param suByteOrder for SU, which is the one format that has no order of its own
 */
public record WriteOptions(boolean overwrite, SampleFormat sampleFormat, ByteOrder suByteOrder) {
  public static final WriteOptions DEFAULT = new WriteOptions(false, SampleFormat.FLOAT);

  public WriteOptions(boolean overwrite, SampleFormat sampleFormat) {
    this(overwrite, sampleFormat, ByteOrder.LITTLE_ENDIAN);
  }
}
