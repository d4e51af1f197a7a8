package oct;

/**
 * A fault that the user can mend: bad usage, a bad setting or a bad file. The message names the
 * place, the cause and the way out, and is shown without a stack trace.
 */
@Api
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
