package crease.shell.internal.cli;

/** How {@code check} sums up valid certificates, of which some may show the exponent alone. */
public final class Validity {
  private Validity() {}

  /** The field {@code proves}: the weakest that any of them does. */
  public static String proves(long exponentOnly) {
    return exponentOnly == 0 ? "chaos" : "exponent";
  }

  /** The first line of the report. */
  public static String headline(long certificates, long exponentOnly) {
    String some = exponentOnly < certificates ? "for " + exponentOnly + " of them " : "";
    return "valid: "
        + Text.count(certificates, "certificate")
        + (exponentOnly == 0 ? "" : ", but " + some + "only the exponent is shown, not chaos")
        + "\n";
  }
}
