package org.javaseis.properties;

/** The unit of an axis. */
public class Units {
  public Units(String name) {}

  public native String getName();
}
