package org.javaseis.volume;

import beta.javaseis.distributed.DistributedByteBuffer;
import org.javaseis.properties.IPropertyContainer;

/** One task's block of the frames of a volume. */
public interface ISeismicVolume {
  void reset();

  int localToGlobal(int dimension, int index);

  int[] getFilePosition();

  void setFilePosition(int[] position);

  void setVolumePosition(int[] position);

  void getTrace(float[] samples);

  void putTrace(float[] samples);

  DistributedByteBuffer getPropertyBuffer();

  void setTracePropertyContainer(IPropertyContainer headers);
}
