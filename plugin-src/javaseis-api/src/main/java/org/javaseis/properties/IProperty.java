package org.javaseis.properties;

import org.javaseis.array.ElementType;

/** One word of a trace header. */
public interface IProperty {
  String getName();

  String getDescription();

  ElementType getElementType();

  int getCount();

  int getOffset();
}
