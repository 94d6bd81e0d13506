package crease.claims;

import crease.base.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a command from replacing one of its files by another. */
final class Overwrites {
  private Overwrites() {}

  /**
   * Compares the files of two options, through any links.
   *
   * @throws BadInputException if they are the same
   */
  static void refuse(String option, Path path, String otherOption, Path other) throws IOException {
    if (real(path).equals(real(other))) {
      throw new BadInputException(
          option + " and " + otherOption + " name the same file; choose another path");
    }
  }

  private static Path real(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (Files.isRegularFile(path)) {
      return path.toRealPath();
    }
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(path.getFileName())
        : path;
  }
}
