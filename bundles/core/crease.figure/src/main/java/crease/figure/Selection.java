package crease.figure;

import crease.base.BadInputException;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.MapFiles;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the window's panes show: a family's map or box of maps, and how to prove it. Immutable.
 *
 * @param options as typed on a command line, before a command adds its own
 * @param mapFile the file that defines the family, unless that is installed, typed or of the
 *     gallery
 */
public record Selection(Problem problem, ProofOptions options, Optional<Path> mapFile) {
  public MapFamily family() {
    return problem.family();
  }

  public ParameterBox box() {
    return problem.box();
  }

  /**
   * The same family and options at other parameters.
   *
   * @throws BadInputException if the family has no maps there
   */
  public Selection at(ParameterBox box) {
    return new Selection(Problem.of(family(), box), options, mapFile);
  }

  public Selection with(ProofOptions others) {
    return new Selection(problem, others, mapFile);
  }

  /** The words that give a command this family. */
  public List<String> familyWords() {
    return List.of(
        "--map", mapFile.map(Path::toString).or(this::typedText).orElse(family().name()));
  }

  /** The family's formulas, if they were typed and so have neither a file nor a name. */
  public Optional<String> typedText() {
    return mapFile.isEmpty()
            && family() instanceof MapFile text
            && text.name().equals(MapFiles.TYPED)
        ? Optional.of(text.text())
        : Optional.empty();
  }

  /** The words that give a command these parameters. */
  public List<String> parameterWords() {
    return box().assignments().stream().map(Assignment::toString).toList();
  }

  /** The words that give a command these options. */
  public List<String> optionWords() {
    return options.given().words(List.of());
  }

  /** The words of a command that starts with {@code head} and takes the whole selection. */
  public List<String> command(String... head) {
    return Stream.of(List.of(head), familyWords(), parameterWords(), optionWords())
        .flatMap(List::stream)
        .toList();
  }
}
