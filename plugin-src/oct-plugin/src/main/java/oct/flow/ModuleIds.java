package oct.flow;

/** The ids in plugin-descriptor.xml of the modules that make up a regularization. */
public final class ModuleIds {
  public static final String INPUT = "input";
  public static final String ESTIMATION = "oct-estimation";
  public static final String STACK = "oct-stack";
  public static final String SPREAD = "oct-spread";
  public static final String OUTPUT = "output";

  private ModuleIds() {}
}
