package oct.bench;

/** A benchmark computed the wrong thing, so its speed means nothing. */
public final class WrongAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongAnswerException(String what) {
    super(what + ". No rate is given for a wrong answer. Please report this with 'oct devices'.");
  }
}
