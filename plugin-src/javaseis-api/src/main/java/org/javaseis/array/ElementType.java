package org.javaseis.array;

/** The types of a header word. */
public enum ElementType {
  BYTE,
  SHORT,
  INT,
  LONG,
  FLOAT,
  DOUBLE
}
