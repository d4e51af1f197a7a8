package oct.cli;

import java.nio.file.Path;
import oct.flow.FlowListener;

/** The part of {@link oct.job.Job} that the benchmarks use. */
final class Job implements FlowListener, AutoCloseable {
  private final oct.job.Job job = new oct.job.Job();

  Job scratch() {
    return this;
  }

  Path beside(Path unused) {
    return job.temporaryFolder();
  }

  @Override
  public void progress(String stage, long done, long total) {
    job.progress(stage, done, total);
  }

  @Override
  public void report(String label, String value) {
    job.report(label, value);
  }

  @Override
  public void close() {
    job.close();
  }
}
