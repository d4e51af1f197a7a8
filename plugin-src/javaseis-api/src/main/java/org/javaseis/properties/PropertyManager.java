package org.javaseis.properties;

/** Those layouts, any of which may be null. */
public class PropertyManager implements IPropertyManager {
  public PropertyManager(
      IPropertyHandler traces, IPropertyHandler frames, IPropertyHandler volumes) {}
}
