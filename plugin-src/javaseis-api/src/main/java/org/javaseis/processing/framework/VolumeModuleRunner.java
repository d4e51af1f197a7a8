package org.javaseis.processing.framework;

import org.javaseis.services.ParameterService;
import org.javaseis.util.SeisException;

/** Runs a flow of modules, which it loads by their class names. */
public final class VolumeModuleRunner {
  private VolumeModuleRunner() {}

  public static native void exec(
      ParameterService ofFlow, ParameterService[] ofModules, String[] classNames)
      throws SeisException;
}
