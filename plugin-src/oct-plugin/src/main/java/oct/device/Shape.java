package oct.device;

/** How a kernel's one source is laid on a device. lanes.cl has the definitions. */
public enum Shape {
  /** For CPUs with AVX-512: one work-item does a team's work, with vectors of 16. */
  VECTOR_16(16, 1),
  /** For other CPUs, whose registers could not hold a loop's vectors of 16. */
  VECTOR_8(8, 1),
  /** For GPUs: a team is a work-group of 128 work-items, each with scalars. */
  WORK_GROUP(1, 128);

  private final int lanes;
  private final int team;

  Shape(int lanes, int team) {
    this.lanes = lanes;
    this.team = team;
  }

  /** The floats that a work-item handles at once. */
  int lanes() {
    return lanes;
  }

  /** The work-items in a work-group. */
  public int team() {
    return team;
  }

  /** Whether it is the shape of a GPU, which wants large batches. */
  public boolean isWide() {
    return this == WORK_GROUP;
  }
}
