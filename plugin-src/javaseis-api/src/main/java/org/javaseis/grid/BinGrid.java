package org.javaseis.grid;

import org.javaseis.util.SeisException;

/** Three points in world coordinates, tied to their line numbers. */
public class BinGrid {
  public BinGrid(
      double x0,
      double y0,
      double x1,
      double y1,
      double x2,
      double y2,
      long crossline0,
      long inline0,
      long crossline1,
      long inline1,
      long crossline2,
      long inline2,
      long crosslineStep,
      long inlineStep,
      double gridX,
      double gridY,
      double binX,
      double binY)
      throws SeisException {}

  public native double getWX0();

  public native long getLX0();

  public native double getWY0();

  public native long getLY0();

  public native double getWX1();

  public native long getLX1();

  public native double getWY1();

  public native long getLY1();

  public native double getWX2();

  public native long getLX2();

  public native double getWY2();

  public native long getLY2();

  public native long getLDX();

  public native long getLDY();
}
