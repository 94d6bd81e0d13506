package crease.shell;

/** How a command ended, as scripts see it. */
public enum ExitStatus {
  DONE(0),
  /** The work was done, but no proof was found or a check failed. */
  NEGATIVE(1),
  BAD_INPUT(2),
  /** A failure of the program or the disk. */
  FAILED(3),
  INTERRUPTED(130);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
