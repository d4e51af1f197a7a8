package oct.job;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.ClassPath;
import oct.flow.Host;

/**
 * Loads a JavaSeis host from the user's class path, and our adapters again beside it, where they
 * can see it.
 */
public final class HostLoader extends URLClassLoader {
  private static final String ADAPTERS = "oct.host.";
  private static final String RUNNER = "org.javaseis.processing.framework.VolumeModuleRunner";

  private HostLoader(URL[] places) {
    super(places, HostLoader.class.getClassLoader());
  }

  /** The host on a class path of jars, folders of classes, and folders of jars. */
  public static Host hostOn(String classPath) {
    try {
      URL adapters = Host.class.getProtectionDomain().getCodeSource().getLocation();
      HostLoader loader =
          new HostLoader(
              Stream.concat(Stream.of(adapters), ClassPath.places(classPath, "--host").stream())
                  .toArray(URL[]::new));
      if (loader.findResource(RUNNER.replace('.', '/') + ".class") == null) {
        throw new BadInputException(
            "--host: there is no "
                + RUNNER
                + " in "
                + classPath
                + ". Give the jars of a JavaSeis host, with "
                + File.pathSeparator
                + " between them.");
      }
      return loader
          .loadClass(ADAPTERS + "RealHost")
          .asSubclass(Host.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new BadInputException(
          "--host: the host cannot be loaded: " + e + ". Give all the jars that it needs.", e);
    }
  }

  /** The host and the adapters come from here. All else is shared with the rest of the program. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(ADAPTERS) && !name.matches("(org|beta)\\.javaseis\\..*")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
