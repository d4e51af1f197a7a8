package oct.plan;

import oct.spool.Halos;
import oct.spool.Recordings;
import oct.surface.Surface;
import oct.survey.Reach;
import oct.survey.Recorded;
import oct.survey.TimeAxis;

/** The recorded traces, as they are read with the surface taken out. */
public record Flattened(Recordings data, Surface surface, TimeAxis time) {
  Halos<Recorded> halos(Reach reach) {
    return data.halos(reach, trace -> surface.takeOut(trace, time));
  }
}
