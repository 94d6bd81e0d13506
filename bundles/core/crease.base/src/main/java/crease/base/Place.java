package crease.base;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a folder of results lies: a path on this machine, or a URI such as {@code hdfs://a/b}. */
public record Place(String text) {
  /** A scheme has at least two letters, which tells it from a Windows drive letter. */
  private static final Pattern URI_START = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");

  /**
   * The place that a user typed. A {@code file:} URI becomes its path.
   *
   * @param folder where a relative path starts
   * @throws BadInputException if a {@code file:} URI names no path on this machine
   */
  public static Place of(String word, Path folder) {
    if (!word.startsWith("file:/")) {
      return new Place(new Place(word).isUri() ? word : folder.resolve(word).toString());
    }
    try {
      return new Place(Path.of(URI.create(word)).toString());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          Names.quote(word) + " is no URI of a file; give file:///PATH, or the path alone", e);
    }
  }

  public boolean isUri() {
    return URI_START.matcher(text).lookingAt();
  }

  /** Its path, unless it is a URI. */
  public Optional<Path> path() {
    return isUri() ? Optional.empty() : Optional.of(Path.of(text));
  }

  /** Its last part. */
  public String name() {
    return String.valueOf(Path.of(text).getFileName());
  }

  @Override
  public String toString() {
    return text;
  }
}
