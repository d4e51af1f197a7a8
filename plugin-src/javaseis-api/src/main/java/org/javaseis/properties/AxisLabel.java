package org.javaseis.properties;

/** The name of an axis. */
public class AxisLabel {
  public AxisLabel(String name) {}

  public native String getName();
}
