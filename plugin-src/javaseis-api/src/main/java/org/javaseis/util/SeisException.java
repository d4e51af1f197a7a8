package org.javaseis.util;

import java.io.IOException;

/** The host's one checked exception. */
public class SeisException extends IOException {
  private static final long serialVersionUID = 1;

  public SeisException(String message) {}

  public SeisException(String message, Throwable cause) {}
}
