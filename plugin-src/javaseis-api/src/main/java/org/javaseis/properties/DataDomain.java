package org.javaseis.properties;

/** What an axis measures, such as time or space. */
public class DataDomain {
  public DataDomain(String name) {}

  public native String getName();
}
