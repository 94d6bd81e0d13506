package crease.analysis;

import crease.base.BadInputException;
import crease.base.Catalog;
import crease.base.Names;
import crease.base.Place;
import crease.base.Services;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.MapFiles;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.options.Option;
import crease.proof.Problem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The family and the parameters that a user chose. Neither is parsed or looked up until it is asked
 * for.
 */
public final class MapChoice {
  /** The name of the option that names a family. */
  public static final String OPTION = "map";

  /** The family when none is named. */
  public static final String DEFAULT_FAMILY = "bcnf";

  private final Supplier<MapFamily> family;
  private final Supplier<List<Assignment>> assignments;
  private final boolean namesFamily;
  private final Optional<Path> file;
  private final Supplier<List<Place>> places;

  private MapChoice(
      Supplier<MapFamily> family,
      Supplier<List<Assignment>> assignments,
      boolean namesFamily,
      Optional<Path> file,
      Supplier<List<Place>> places) {
    this.family = family;
    this.assignments = assignments;
    this.namesFamily = namesFamily;
    this.file = file;
    this.places = places;
  }

  /**
   * The option {@code --map}. A command that {@link Command#takesMap takes no map} may list it, to
   * take a family without parameters.
   */
  public static Option<String> option(String help) {
    return Option.text(OPTION, "MAP", help);
  }

  /**
   * What was typed.
   *
   * @param name what followed {@code --map}: an installed family, a map file, a map of the gallery,
   *     or formulas
   * @param words such as {@code tauL=1.35}
   * @param folder where a relative file name starts
   */
  public static MapChoice typed(
      Optional<String> name, List<String> words, Path folder, Services services) {
    return new MapChoice(
        () -> family(name, folder, services),
        () -> words.stream().map(Assignment::parse).toList(),
        name.isPresent(),
        name.flatMap(word -> file(word, folder)),
        () -> words.stream().map(word -> Place.of(word, folder)).toList());
  }

  /** A point or a box that is known already. */
  public static MapChoice of(MapFamily family, ParameterBox box) {
    return new MapChoice(() -> family, box::assignments, true, Optional.empty(), List::of);
  }

  /** Values, ranges or grids that are known already. */
  public static MapChoice of(MapFamily family, List<Assignment> parameters) {
    return new MapChoice(() -> family, () -> parameters, true, Optional.empty(), List::of);
  }

  /**
   * Finds an installed family, or reads a map file, a map of the gallery or typed formulas. Those
   * have an equals sign. An unknown name with a dot or a slash is reported as a missing file.
   */
  private static MapFamily family(Optional<String> name, Path folder, Services services) {
    Catalog<MapFamily> families = services.catalog(MapFamily.class, "map family");
    String word = name.orElse(DEFAULT_FAMILY);
    if (word.contains("=") && file(word, folder).isEmpty() && families.find(word).isEmpty()) {
      return services.get(MapFiles.class, "crease.mapfile").parse("--" + OPTION, word);
    }
    if (name.isPresent()
        && families.find(word).isEmpty()
        && (word.contains(".") || word.contains("/") || file(word, folder).isPresent())) {
      return services.get(MapFiles.class, "crease.mapfile").read(folder.resolve(word));
    }
    if (name.isPresent() && families.find(word).isEmpty()) {
      Optional<MapFile> shipped =
          services.find(MapFiles.class).flatMap(files -> files.fromGallery(word));
      if (shipped.isPresent()) {
        return shipped.get();
      }
      if (!families.all().isEmpty()) {
        throw Names.unknown("map family", word, names(services));
      }
    }
    return families.all().isEmpty()
        ? services.get(MapFamily.class, "crease.maps")
        : families.get(word);
  }

  /** What {@code --map} takes by name: the installed families, and then the gallery. */
  public static List<String> names(Services services) {
    return Stream.concat(
            services.catalog(MapFamily.class, "map family").names().stream(),
            services.find(MapFiles.class).stream().flatMap(files -> files.galleryNames().stream()))
        .distinct()
        .toList();
  }

  private static Optional<Path> file(String word, Path folder) {
    try {
      return Optional.of(folder.resolve(word)).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * The family.
   *
   * @throws BadInputException if there is none, or its file is faulty
   */
  public MapFamily family() {
    return family.get();
  }

  /** Whether a family was named. */
  public boolean namesFamily() {
    return namesFamily;
  }

  /** Whether a family or any parameter was given. */
  public boolean isGiven() {
    return namesFamily || !assignments().isEmpty();
  }

  /** The file that {@code --map} names, if it names one. */
  public Optional<Path> file() {
    return file;
  }

  /** The parameters that were given, which may be only some of the family's, and may be grids. */
  public List<Assignment> assignments() {
    return assignments.get();
  }

  /** The words typed in the position of parameters, read as names of files or folders. */
  public List<Place> places() {
    return places.get();
  }

  /** The point or box. */
  public Problem problem() {
    MapFamily chosen = family();
    return Problem.of(chosen, box(chosen, List.of()));
  }

  /**
   * The one map.
   *
   * @throws BadInputException if a parameter has a range
   */
  public PiecewiseMap single() {
    Problem problem = problem();
    return problem.family().at(problem.box());
  }

  /** The point or box in a family, with values from {@code rest} for what was not given. */
  public ParameterBox box(MapFamily chosen, List<Assignment> rest) {
    List<Assignment> all = new ArrayList<>(assignments());
    List<String> given = all.stream().map(Assignment::name).toList();
    rest.stream().filter(value -> !given.contains(value.name())).forEach(all::add);
    for (Assignment assignment : all) {
      if (assignment.count().isPresent()) {
        throw new BadInputException(
            Names.quote(assignment.toString()) + " is a grid; give a value or a range here");
      }
    }
    return ParameterBox.of(chosen, all);
  }
}
