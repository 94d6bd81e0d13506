package crease.model;

import crease.base.BadInputException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The service that reads users' map files. */
@ProviderType
public interface MapFiles {
  /**
   * The family that a file defines.
   *
   * @throws BadInputException if the file cannot be read, or defines no family
   */
  MapFile read(Path file);

  /**
   * The family that a text defines.
   *
   * @param source what messages call the text, such as the name of its file
   * @throws BadInputException if it defines no family
   */
  MapFile parse(String source, String text);
}
