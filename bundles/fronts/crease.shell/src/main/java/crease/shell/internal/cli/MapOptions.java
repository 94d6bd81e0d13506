package crease.shell.internal.cli;

import crease.base.BadInputException;
import crease.base.Names;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

/** The words that choose a map: a family, and its parameters. */
public final class MapOptions implements DynamicOptions {
  public static final String DEFAULT_FAMILY = "bcnf";

  private @Nullable PositionalParamSpec parameters;

  @Option(
      names = "--map",
      paramLabel = "MAP",
      description = "A family that 'maps' lists, or a map file; bcnf unless given.")
  private @Nullable MapChoice choice;

  /** The parameters follow the command's own arguments, and options may stand between them. */
  @Override
  public void addTo(CommandSpec command, Services services) {
    parameters =
        PositionalParamSpec.builder()
            .index(command.positionalParameters().size() + "..*")
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel("P")
            .description("A parameter, as tauL=1.35 or tauL=27/20. It means exactly what is typed.")
            .build();
    command.addPositional(parameters);
  }

  public MapFamily family(Services services) {
    return choice == null ? services.family(DEFAULT_FAMILY) : choice.family(services);
  }

  /** Whether a family or any parameter was typed. */
  public boolean isGiven() {
    return choice != null || !assignments().isEmpty();
  }

  /** Whether a family was typed. */
  public boolean namesFamily() {
    return choice != null;
  }

  /** Where the family's file is, if it has one. */
  public Optional<Path> file() {
    return Optional.ofNullable(choice)
        .map(given -> given.folder().resolve(given.word()))
        .filter(Files::isRegularFile);
  }

  /** The parameters that were typed, which may be only some of the family's. */
  public List<Assignment> assignments() {
    return words().stream().map(Assignment::parse).toList();
  }

  /** What was typed in the place of the parameters. */
  public List<String> words() {
    return parameters == null ? List.of() : parameters.stringValues();
  }

  /** The point or box that was typed. */
  public Problem problem(Services services) {
    return problem(family(services), List.of());
  }

  /** The point or box that was typed, with values from {@code rest} for what was not. */
  public Problem problem(MapFamily chosen, List<Assignment> rest) {
    return Problem.of(chosen, box(chosen, rest));
  }

  /** The same, without asking the family for its maps. */
  public ParameterBox box(MapFamily chosen, List<Assignment> rest) {
    List<Assignment> assignments = new ArrayList<>(assignments());
    List<String> typed = assignments.stream().map(Assignment::name).toList();
    rest.stream().filter(value -> !typed.contains(value.name())).forEach(assignments::add);
    for (Assignment assignment : assignments) {
      if (assignment.count().isPresent()) {
        throw new BadInputException(
            Names.quote(assignment.toString()) + " is a grid; give a value or a range here");
      }
    }
    return ParameterBox.of(chosen, assignments);
  }

  /** The one map that was typed. */
  public PiecewiseMap map(Services services) {
    Problem problem = problem(services);
    return problem.family().at(problem.box());
  }
}
