package oct.flow;

/** A module that can check its parameters before the datasets that it reads exist. */
public interface CheckedAhead {
  void checkAhead(Parameters given);
}
