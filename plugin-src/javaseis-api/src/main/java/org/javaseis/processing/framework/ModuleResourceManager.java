package org.javaseis.processing.framework;

import beta.javaseis.parallel.IParallelContext;
import org.javaseis.properties.IPropertyContainer;
import org.javaseis.properties.IPropertyManager;

/** The buffers from which one task's modules get their volumes. */
public class ModuleResourceManager {
  public native void setPropertyManager(IPropertyManager headers);

  public native void updateEstimates(DataState state);

  public native void allocateResources(IParallelContext tasks, DataState state);

  public native IPropertyContainer getTracePropertyContainer(int stream);
}
