package oct.predictor;

import java.util.List;
import oct.survey.Reach;
import oct.survey.TimeAxis;

/** A complete setting of the mechanism, with nothing left to choose. Lengths are the survey's. */
public interface Method {
  /** The times of input, stacked and output traces. */
  TimeAxis time();

  /** The times at which events are found. */
  TimeAxis eventTimes();

  /** The attributes of each track, in the order in which they are stored. */
  List<Attribute> attributes();

  /** The most tracks at a node. */
  int events();

  /** The most rows in a stack's details. */
  int detailRows();

  /** How far from a node of that half-offset the search reads traces. */
  Reach searchReach(double halfOffset);

  /** How far from a node of that half-offset the stack reads traces. */
  Reach stackReach(double halfOffset);

  /** How far from a target of that half-offset a node can contribute. */
  Reach spreadReach(double halfOffset);
}
