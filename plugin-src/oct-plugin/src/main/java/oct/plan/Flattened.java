package oct.plan;

import oct.device.Engine;
import oct.spool.Halos;
import oct.spool.Recordings;
import oct.surface.Surface;
import oct.survey.Reach;
import oct.survey.Recorded;
import oct.survey.TimeAxis;

/** The recorded traces, as they are read with the surface taken out. */
public record Flattened(Recordings data, Surface surface, TimeAxis time) {
  Halos<Recorded> halos(Reach reach, Engine engine) {
    Halos<Recorded> halos = data.halos(reach, trace -> surface.takeOut(trace, time));
    return engine.isWide() ? halos.widened() : halos;
  }
}
