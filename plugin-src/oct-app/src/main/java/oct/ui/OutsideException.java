package oct.ui;

/** A name that leads out of the builder's folder. It does not tell what lies there. */
final class OutsideException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutsideException(String name) {
    super(
        name
            + ": this leads outside the builder's folder. Use what lies inside, or start oct ui in"
            + " a folder that holds both.");
  }
}
