package oct.device;

/** The engine that needs nothing but a JVM. */
public final class JavaEngine extends Engine {
  private final Loops loops;

  public JavaEngine(int threads, Loops loops) {
    super(threads);
    this.loops = loops;
  }

  @Override
  public String description() {
    return "java: "
        + loops.description()
        + ", "
        + threads()
        + (threads() == 1 ? " thread" : " threads");
  }

  @Override
  <K> K make(Twins<K> twins) {
    return twins.inJava(loops, workers);
  }

  @Override
  public void close() {
    workers.close();
  }
}
