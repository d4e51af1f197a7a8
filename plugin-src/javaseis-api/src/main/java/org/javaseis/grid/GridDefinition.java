package org.javaseis.grid;

import org.javaseis.properties.AxisDefinition;

/** The axes of a dataset, time first. */
public class GridDefinition {
  public GridDefinition(int dimensions, AxisDefinition[] axes) {}

  public native AxisDefinition[] getAxes();
}
