package org.javaseis.processing.framework;

import beta.javaseis.parallel.IParallelContext;
import java.io.Serializable;
import org.javaseis.util.SeisException;
import org.javaseis.volume.ISeismicVolume;

/** A module of a flow. Each task gets a copy of it by serialization. */
public interface IVolumeModule extends Serializable {
  void serialInit(ModuleState state) throws SeisException;

  void parallelInit(IParallelContext tasks, ModuleState state) throws SeisException;

  boolean processVolume(
      IParallelContext tasks, ModuleState state, ISeismicVolume input, ISeismicVolume output)
      throws SeisException;

  boolean outputVolume(IParallelContext tasks, ModuleState state, ISeismicVolume output)
      throws SeisException;

  void parallelFinish(IParallelContext tasks, ModuleState state) throws SeisException;

  void serialFinish(ModuleState state) throws SeisException;
}
