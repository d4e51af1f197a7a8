package org.javaseis.properties;

import org.javaseis.array.ElementType;

/** A header word that a module declares. */
public class Property implements IProperty {
  public Property(String name, String description, ElementType type, int count) {}

  @Override
  public native String getName();

  @Override
  public native String getDescription();

  @Override
  public native ElementType getElementType();

  @Override
  public native int getCount();

  @Override
  public native int getOffset();
}
