package oct.dataset;

/** Whether an existing dataset may be replaced, and how the samples are stored. */
public record WriteOptions(boolean overwrite, SampleFormat sampleFormat) {
  public static final WriteOptions DEFAULT = new WriteOptions(false, SampleFormat.FLOAT);
}
