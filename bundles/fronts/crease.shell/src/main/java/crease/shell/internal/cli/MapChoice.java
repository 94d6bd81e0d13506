package crease.shell.internal.cli;

import crease.base.BadInputException;
import crease.model.MapFamily;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What follows {@code --map}: the name of an installed family, or else of a map file.
 *
 * @param folder where a relative file name starts
 */
public record MapChoice(String word, Path folder) {
  /**
   * The family chosen.
   *
   * @throws BadInputException if there is none, or its file is faulty
   */
  public MapFamily family(Services services) {
    return isFile(services)
        ? services.mapFiles().get().read(folder.resolve(word))
        : services.family(word);
  }

  /** A word that names nothing is a misspelt file if it has a dot or a slash. */
  private boolean isFile(Services services) {
    return services.families().find(word).isEmpty()
        && (word.contains(".") || word.contains("/") || Files.isRegularFile(folder.resolve(word)));
  }
}
