package org.javaseis.properties;

import java.util.Map;

/** The layout of a trace header. */
public interface IPropertyHandler {
  Map<String, IProperty> getPropertyMap();

  int getBufferLength();
}
