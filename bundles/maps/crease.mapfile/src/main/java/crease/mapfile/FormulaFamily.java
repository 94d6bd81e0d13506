package crease.mapfile;

import crease.base.BadInputException;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.mapfile.internal.PlanarForm;
import crease.mapfile.internal.Scales;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A family of any dimension, nonlinear or not, that is given by its formulas. A plug-in extends it,
 * and registers the subclass as a {@link MapFamily}. Safe for use from many threads.
 */
@ConsumerType
public class FormulaFamily implements MapFamily {
  private final String name;
  private final String description;
  private final String text;
  private volatile @Nullable Equations parsed;

  /**
   * A family whose text is read when it is first needed. If the text is faulty, that use throws
   * {@link BadInputException}.
   *
   * @param text such as {@code x' = 1 - a*x^2 + y; y' = b*x; a = 1.4; b = 0.3}
   */
  public FormulaFamily(String name, String description, String text) {
    this.name = name;
    this.description = description;
    this.text = text;
  }

  /** A family whose formulas have been read. */
  public FormulaFamily(String name, String description, Equations equations) {
    this(name, description, equations.text());
    parsed = equations;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Optional<Equations> equations() {
    return Optional.of(parsed());
  }

  /** Those of the text. A subclass may give them descriptions and presets. */
  @Override
  public List<Parameter> parameters() {
    Equations equations = parsed();
    return equations.parameters().stream()
        .map(
            parameter ->
                equations
                    .preset(parameter)
                    .map(preset -> Parameter.withPreset(parameter, "", preset))
                    .orElse(Parameter.required(parameter, "")))
        .toList();
  }

  @Override
  public final List<String> scales() {
    return Scales.of(parsed());
  }

  @Override
  public PiecewiseMap at(ParameterBox point) {
    return new PlanarForm(name, parsed(), point).exact();
  }

  @Override
  public PiecewiseMap sketch(ParameterBox point) {
    return new PlanarForm(name, parsed(), point.rounded()).sketch();
  }

  @Override
  public MapEnclosure enclose(ParameterBox box) {
    return new PlanarForm(name, parsed(), box).nearOrbits(List.of());
  }

  @Override
  public MapEnclosure encloseNear(ParameterBox box, List<Point> starts) {
    return new PlanarForm(name, parsed(), box).nearOrbits(starts);
  }

  @Override
  public MapEnclosure enclose(ParameterBox box, List<HalfPlane> within) {
    return new PlanarForm(name, parsed(), box).enclosure(within);
  }

  private Equations parsed() {
    Equations known = parsed;
    if (known == null) {
      known = Equations.parse(text);
      parsed = known;
    }
    return known;
  }
}
