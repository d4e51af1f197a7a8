package org.javaseis.processing.framework;

/** One module's parameters, input and output. */
public class ModuleState {
  public native String getParameter(String name);

  public native int getIntParameter(String name, int otherwise);

  public native DataState getInputState();

  public native DataState getOutputState();

  public native void setOutputState(DataState state);

  public native ModuleResourceManager getResourceManager();

  public native void print(String line);

  public native Object getToolLocal(String name);

  public native void putToolLocal(String name, Object value);

  public native Object getFlowLocal(String name);

  public native void putFlowLocal(String name, Object value);
}
