package oct.method.fourier;

/**
 * The constants of the fit, for both engines. Those in thousandths are so because only integers
 * reach the kernels. docs/details.md explains the fit.
 */
public final class Pursuit {
  /** How often the dips' powers and the noise are measured again on the latest fit. */
  public static final int PASSES = 7;

  /** The steps for one frequency in one pass are the work over its waves, within these limits. */
  public static final int FEWEST_STEPS = 16;

  public static final int MOST_STEPS = 100;

  /** The waves that a pass may go through for one frequency. It bounds the time of a large box. */
  public static final int USUAL_WORK = 130_000;

  /** Steps go past their own optimum, since that converges twice as fast. In thousandths. */
  public static final int OVERSHOOT = 1550;

  /**
   * A pass ends when no step is worth this much of a trace's noise, in a fit of the usual work. One
   * that may work more goes on to smaller steps. In thousandths.
   */
  public static final int WORTHLESS = 100;

  /**
   * A block of waves leaves the fit for good when it is worth less than so many worthless steps. In
   * thousandths.
   */
  public static final int IN_PLAY = 1500;

  /**
   * A frequency below this share of the loudest's amplitude gets less work, in proportion. In
   * thousandths.
   */
  public static final int LOUD = 670;

  /** But it keeps this share of it. In thousandths. */
  public static final int QUIET_WORK = 300;

  /** More traces would cost in proportion, and add little to the waves. The nearest are taken. */
  public static final int MOST_TRACES = 1024;

  /**
   * A wave is picked in proportion to its dip's power, until its damping is this low. In
   * thousandths.
   */
  public static final int UNDAMPED = 10;

  /**
   * The noise over the signal is at first this over the fold, since few traces are fitted too
   * easily.
   */
  public static final int FIRST_NOISE = 35;

  /** And it is never less than this. In thousandths. */
  public static final int LEAST_NOISE = 5;

  /** The power that is shared among all dips, so that none is ruled out. In thousandths. */
  public static final int ANY_DIP = 3;

  /** A frequency this share of the band away has half the say on the dips. In thousandths. */
  public static final int KINSHIP = 180;

  /** What the kernels have room for. */
  public static final int MOST_FREQUENCIES = 32;

  private Pursuit() {}
}
