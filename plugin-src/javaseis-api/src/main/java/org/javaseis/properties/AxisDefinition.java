package org.javaseis.properties;

/** One axis of a dataset. */
public class AxisDefinition {
  public AxisDefinition(
      AxisLabel label,
      Units units,
      DataDomain domain,
      long length,
      long logicalOrigin,
      long logicalDelta,
      double physicalOrigin,
      double physicalDelta) {}

  public native AxisLabel getLabel();

  public native Units getUnits();

  public native DataDomain getDomain();

  public native long getLength();

  public native long getLogicalOrigin();

  public native long getLogicalDelta();

  public native double getPhysicalOrigin();

  public native double getPhysicalDelta();
}
