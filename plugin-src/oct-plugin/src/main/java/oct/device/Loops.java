package oct.device;

import java.lang.reflect.Constructor;
import java.util.function.Supplier;

/** How the inner loops are written. */
public enum Loops {
  /** With the Vector API, which a JVM offers only if it was started with that module. */
  VECTOR("Vector API"),
  /** In plain Java, for any host. */
  PLAIN("plain loops");

  private final String description;

  Loops(String description) {
    this.description = description;
  }

  public static Loops fastest() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? VECTOR : PLAIN;
  }

  String description() {
    return description;
  }

  /**
   * The plain loops, or their twin in their package, whose name is the interface's after "Simd".
   * That is loaded by name, because a class that mentioned it would need the module too.
   */
  public <T> T choose(Class<T> loops, Supplier<T> plain) {
    if (this == PLAIN) {
      return plain.get();
    }
    String name = loops.getPackageName() + ".Simd" + loops.getSimpleName();
    try {
      Constructor<? extends T> twin =
          Class.forName(name).asSubclass(loops).getDeclaredConstructor();
      twin.setAccessible(true);
      return twin.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(name + " cannot be loaded", e);
    }
  }
}
