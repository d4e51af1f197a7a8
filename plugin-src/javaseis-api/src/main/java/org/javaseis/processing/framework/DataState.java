package org.javaseis.processing.framework;

import org.javaseis.grid.BinGrid;
import org.javaseis.grid.GridDefinition;
import org.javaseis.properties.IPropertyHandler;
import org.javaseis.properties.IPropertyManager;
import org.javaseis.volume.ISeismicVolume;

/** What is known of the volumes between two modules. */
public class DataState {
  public DataState(GridDefinition grid, BinGrid bins, int tasks) {}

  public native String getFileName();

  public native GridDefinition getGridDefinition();

  public native BinGrid getBinGrid();

  public native boolean usesTraceProperties();

  public native IPropertyHandler getTraceProperties();

  public native IPropertyManager getPropertyManager();

  public native void setPropertyManager(IPropertyManager headers);

  public native ISeismicVolume getSeismicVolume();
}
