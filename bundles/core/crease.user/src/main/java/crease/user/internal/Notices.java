package crease.user.internal;

/** Tells the user of a fault in one of their files, in one line on standard error. */
final class Notices {
  private static final int LONGEST = 500;

  private Notices() {}

  static void show(String message) {
    String line = message.replaceAll("\\p{Cc}+", " ");
    System.err.println(
        "crease: " + (line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line));
  }
}
