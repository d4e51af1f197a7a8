package oct.host;

import static oct.flow.ModuleIds.SPREAD;

import oct.flow.ModuleSpec;

/** OCT Spread, for a JavaSeis host. */
public final class OctSpread extends HostedModule {
  private static final long serialVersionUID = 1;

  @Override
  ModuleSpec spec() {
    return declared(SPREAD);
  }
}
