package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Catalog;
import crease.base.TextFile;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.MapFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Reads map files, and keeps their names apart from those of the installed families. */
@Component
public final class JsonMapFiles implements MapFiles {
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");

  /** No text of formulas is empty, or starts with a bracket, a quote or a slash. */
  private static final Pattern JSON = Pattern.compile("[\\s\\uFEFF]*+(?:[{\\[/\"]|$)");

  private static final String MARK = "file:";

  private final Catalog<MapFamily> installed = new Catalog<>("map family");
  private final Gallery gallery = new Gallery();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addFamily(MapFamily family) {
    installed.add(family);
  }

  void removeFamily(MapFamily family) {
    installed.remove(family);
  }

  @Override
  public MapFile read(Path file) {
    // One character past the limit is enough to be refused.
    CharBuffer text = CharBuffer.allocate(MapFileLimits.FILE_CHARACTERS + 1);
    try (Reader reader = TextFile.open(file)) {
      int count = 0;
      while (count >= 0 && text.hasRemaining()) {
        count = reader.read(text);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + e.getMessage(), e);
    }
    return parse(file.toString(), text.flip().toString(), stem(file));
  }

  @Override
  public MapFile parse(String source, String text) {
    return parse(source, text, TYPED);
  }

  @Override
  public MapFile parse(String source, String text, String name) {
    return ErrorContext.on(
        source,
        () -> {
          if (!JSON.matcher(text).lookingAt()) {
            return new TextFamily(storedName(name), text);
          }
          Definition definition = DefinitionReader.read(text);
          return JsonFormulas.family(source, text, shownName(definition.name()), definition);
        });
  }

  @Override
  public List<String> galleryNames() {
    return Gallery.NAMES;
  }

  @Override
  public Optional<MapFile> fromGallery(String name) {
    return gallery.find(name);
  }

  /** A file's name without its ending. */
  private static String stem(Path file) {
    return label(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  /** A name that has its prefix already keeps it. */
  private String storedName(String name) {
    return name.startsWith(MARK)
        ? MARK + label(name.substring(MARK.length()))
        : shownName(label(name));
  }

  /** A name as one short line. */
  private static String label(String name) {
    return DefinitionReader.printable(
        name.substring(0, Math.min(name.length(), MapFileLimits.NAME_CHARACTERS)));
  }

  /**
   * Prefixes a name that an installed family has, so that reports and certificates cannot confuse
   * the two. A name that is not a plain word could imitate one, so it is prefixed too.
   */
  private String shownName(String name) {
    boolean taken = installed.names().stream().anyMatch(name::equalsIgnoreCase);
    return taken || !PLAIN_NAME.matcher(name).matches() ? MARK + name : name;
  }
}
