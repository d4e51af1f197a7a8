package oct.host;

import static oct.flow.ModuleIds.SPREAD;

import oct.flow.ModuleSpec;
import org.javaseis.processing.framework.ModuleState;

/** OCT Spread, for a JavaSeis host. */
public final class OctSpread extends HostedModule {
  private static final long serialVersionUID = 1;

  @Override
  ModuleSpec spec(ModuleState state) {
    return declared(SPREAD);
  }
}
