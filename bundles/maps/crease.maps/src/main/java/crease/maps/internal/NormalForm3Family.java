package crease.maps.internal;

import crease.base.BadInputException;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/**
 * The three-dimensional border-collision normal form. It does not extend the map files' {@code
 * FormulaFamily}, which every launch would then have to load.
 */
@Component(service = MapFamily.class)
public final class NormalForm3Family implements MapFamily {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required("tauL", "trace where x <= 0"),
          Parameter.required("sigmaL", "second trace where x <= 0"),
          Parameter.required("deltaL", "determinant where x <= 0"),
          Parameter.required("tauR", "trace where x >= 0"),
          Parameter.required("sigmaR", "second trace where x >= 0"),
          Parameter.required("deltaR", "determinant where x >= 0"),
          Parameter.withPreset("mu", "bifurcation parameter", Rational.ONE));

  /** Read at the first use. */
  private static final class Parsed {
    static final Equations EQUATIONS =
        Equations.parse(
            """
            x' = if(x <= 0, tauL, tauR)*x + y + mu
            y' = -if(x <= 0, sigmaL, sigmaR)*x + z
            z' = if(x <= 0, deltaL, deltaR)*x
            mu = 1
            """);
  }

  @Override
  public String name() {
    return "bcnf3";
  }

  @Override
  public String description() {
    return "The normal form in three dimensions: x' = tau x + y + mu, y' = -sigma x + z, z' = delta x";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public List<Assignment> example() {
    return Stream.of(
            "tauL=1.6", "sigmaL=-0.3", "deltaL=0.1", "tauR=-1.7", "sigmaR=-0.3", "deltaR=0.1")
        .map(Assignment::parse)
        .toList();
  }

  @Override
  public List<Assignment> overview() {
    return Stream.of("tauR=-3:1", "tauL=0:2").map(Assignment::parse).toList();
  }

  @Override
  public List<String> scales() {
    return List.of("mu");
  }

  @Override
  public Optional<Equations> equations() {
    return Optional.of(Parsed.EQUATIONS);
  }

  @Override
  public PiecewiseMap at(ParameterBox point) {
    throw notPlanar();
  }

  @Override
  public MapEnclosure enclose(ParameterBox box) {
    throw notPlanar();
  }

  private BadInputException notPlanar() {
    return Equations.notPlanar(name(), variables().size());
  }
}
