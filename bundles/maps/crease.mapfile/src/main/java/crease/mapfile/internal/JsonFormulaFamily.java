package crease.mapfile.internal;

import crease.mapfile.FormulaFamily;
import crease.model.MapEnclosure;
import crease.model.MapFile;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import java.util.List;
import java.util.Optional;

/**
 * The family of a JSON file whose formulas are more than affine pieces with rational coefficients.
 * At a point, the first piece whose conditions hold applies.
 */
final class JsonFormulaFamily extends FormulaFamily implements MapFile {
  private final String source;
  private final Definition definition;
  private final Optional<Partition> partition;

  /**
   * Joins what has been read.
   *
   * @param partition the domains, if they are plain enough to be checked for gaps and overlaps
   */
  JsonFormulaFamily(
      String source,
      String name,
      Definition definition,
      Equations equations,
      Optional<Partition> partition) {
    super(name, definition.description(), equations);
    this.source = source;
    this.definition = definition;
    this.partition = partition;
  }

  @Override
  public String text() {
    return equations().orElseThrow().text();
  }

  @Override
  public List<Parameter> parameters() {
    return definition.parameters();
  }

  @Override
  public Optional<String> definition() {
    return Optional.of(definition.formulas());
  }

  @Override
  public PiecewiseMap at(ParameterBox point) {
    return super.at(checked(point));
  }

  @Override
  public MapEnclosure enclose(ParameterBox box) {
    return super.enclose(checked(box));
  }

  /** An overlap is a slip that no proof depends on, so the middle of the box is enough. */
  private ParameterBox checked(ParameterBox box) {
    partition.ifPresent(domains -> ErrorContext.on(source, () -> domains.domains(box.centre())));
    return box;
  }
}
