package oct.host;

import static oct.flow.ModuleIds.STACK;

import oct.flow.ModuleSpec;
import org.javaseis.processing.framework.ModuleState;

/** OCT Stack, for a JavaSeis host. */
public final class OctStack extends HostedModule {
  private static final long serialVersionUID = 1;

  @Override
  ModuleSpec spec(ModuleState state) {
    return declared(STACK);
  }
}
