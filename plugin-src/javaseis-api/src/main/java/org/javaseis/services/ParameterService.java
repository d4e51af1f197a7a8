package org.javaseis.services;

/** Values by name, for a flow or for one of its modules. */
public class ParameterService {
  public native boolean setParameter(String name, String value);
}
