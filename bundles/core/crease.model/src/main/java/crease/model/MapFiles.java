package crease.model;

import crease.base.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The service that reads users' map files. */
@ProviderType
public interface MapFiles {
  /** The name of a family whose formulas come from no file. */
  String TYPED = "typed";

  /**
   * The family that a file defines.
   *
   * @throws BadInputException if the file cannot be read, or defines no family
   */
  MapFile read(Path file);

  /**
   * The family that a text defines, in JSON or as formulas. Formulas get the name {@link #TYPED}.
   *
   * @param source what messages call the text, such as the name of its file
   * @throws BadInputException if it defines no family
   */
  MapFile parse(String source, String text);

  /**
   * The family that a text defines, under the name that it had when the text was stored. A text in
   * JSON states its own name, and keeps it.
   *
   * @throws BadInputException if it defines no family
   */
  MapFile parse(String source, String text, String name);

  /** The names of the gallery: well-known maps that come with Crease, as texts of formulas. */
  List<String> galleryNames();

  /** The gallery's map of a name. An installed family or a file of that name goes before it. */
  Optional<MapFile> fromGallery(String name);
}
