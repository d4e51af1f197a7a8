package oct.dataset.format;

import oct.survey.Frame;

/** Writes a dataset under a temporary name. It takes its own name only when committed. */
public interface DatasetWriter extends AutoCloseable {
  /** Adds a frame. Their numbers must rise, and those left out are empty. */
  void write(Frame frame);

  /** Completes the dataset and gives it its name. */
  void commit();

  /** Removes whatever was written, unless it was committed. */
  @Override
  void close();
}
