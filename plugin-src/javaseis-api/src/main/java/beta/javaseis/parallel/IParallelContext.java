package beta.javaseis.parallel;

/** One task's link to the others. */
public interface IParallelContext {
  int rank();

  int size();

  <T> T bcastScalar(int tag, T value, int sender);
}
