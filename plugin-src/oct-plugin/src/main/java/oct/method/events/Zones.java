package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import oct.survey.Apertures;
import oct.survey.Reach;
import oct.survey.TimeAxis;

/**
 * Apertures that vary with time, in steps: each zone of windows has one taper over the traces.
 *
 * @param ofWindow the zone of each window
 */
record Zones(List<Reach> apertures, int[] ofWindow) {
  private static final double STEP = Math.log(1.1);

  static Zones of(Apertures apertures, TimeAxis windows) {
    List<Reach> zones = new ArrayList<>();
    int[] ofWindow = new int[windows.count()];
    for (int j = 0; j < ofWindow.length; j++) {
      Reach here = apertures.at(windows.timeAt(j));
      if (j == 0 || differ(here, zones.get(zones.size() - 1))) {
        zones.add(here);
      }
      ofWindow[j] = zones.size() - 1;
    }
    return new Zones(zones, ofWindow);
  }

  Reach largest() {
    return apertures.stream().reduce(Reach::or).orElseThrow();
  }

  int count() {
    return apertures.size();
  }

  private static boolean differ(Reach a, Reach b) {
    return Math.abs(Math.log(a.midpoint() / b.midpoint())) > STEP
        || Math.abs(Math.log(a.halfOffset() / b.halfOffset())) > STEP;
  }
}
