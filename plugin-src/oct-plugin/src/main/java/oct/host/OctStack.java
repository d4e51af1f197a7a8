package oct.host;

import static oct.flow.ModuleIds.STACK;

import oct.flow.ModuleSpec;

/** OCT Stack, for a JavaSeis host. */
public final class OctStack extends HostedModule {
  private static final long serialVersionUID = 1;

  @Override
  ModuleSpec spec() {
    return declared(STACK);
  }
}
