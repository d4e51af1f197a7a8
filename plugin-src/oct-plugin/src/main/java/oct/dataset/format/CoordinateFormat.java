package oct.dataset.format;

/** How the 4-byte coordinate words of a trace header are stored. The standard has integers only. */
public enum CoordinateFormat {
  INTEGER("integers"),
  IEEE("IEEE floats"),
  IBM("IBM floats");

  private final String description;

  CoordinateFormat(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
