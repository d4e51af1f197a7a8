package org.javaseis.properties;

import java.util.Map;

/** A layout that packs its words in the order of a map. */
public class TracePropertyHandler implements IPropertyHandler {
  public TracePropertyHandler(Map<String, IProperty> words) {}

  @Override
  public native Map<String, IProperty> getPropertyMap();

  @Override
  public native int getBufferLength();
}
