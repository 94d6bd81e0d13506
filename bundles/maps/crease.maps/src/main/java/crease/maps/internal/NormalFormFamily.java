package crease.maps.internal;

import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.NormalFormSlice;
import crease.model.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The two-dimensional border-collision normal form. */
@Component(service = MapFamily.class)
public final class NormalFormFamily extends NormalFormSlice {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required("tauL", "trace where x <= 0"),
          Parameter.required("deltaL", "determinant where x <= 0"),
          Parameter.required("tauR", "trace where x >= 0"),
          Parameter.required("deltaR", "determinant where x >= 0"),
          Parameter.withPreset("mu", "bifurcation parameter", Rational.ONE));

  public NormalFormFamily() {
    super(
        new Entries(
            Entry.of("tauL"),
            Entry.of("deltaL"),
            Entry.of("tauR"),
            Entry.of("deltaR"),
            Optional.of(Entry.of("mu"))));
  }

  @Override
  public String name() {
    return "bcnf";
  }

  @Override
  public String description() {
    return "The border-collision normal form: x' = tau x + y + mu, y' = -delta x";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public List<Assignment> example() {
    return Stream.of("tauL=1.35", "deltaL=0.2", "tauR=-1.4", "deltaR=2")
        .map(Assignment::parse)
        .toList();
  }

  @Override
  public List<Assignment> overview() {
    return Stream.of("tauR=-3:3", "tauL=0:2").map(Assignment::parse).toList();
  }
}
