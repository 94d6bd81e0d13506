package crease.maps.internal;

import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.NormalFormSlice;
import crease.model.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The Lozi map, which is the normal form with tauL = a, tauR = -a and both determinants -b. */
@Component(service = MapFamily.class)
public final class LoziFamily extends NormalFormSlice {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.required("a", "slope of the fold"),
          Parameter.required("b", "minus the determinant"));

  public LoziFamily() {
    super(
        new Entries(
            Entry.of("a"), Entry.minus("b"), Entry.minus("a"), Entry.minus("b"), Optional.empty()));
  }

  @Override
  public String name() {
    return "lozi";
  }

  @Override
  public String description() {
    return "The Lozi map: x' = 1 - a|x| + y, y' = b x";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public Optional<String> definition() {
    return Optional.of("x' = 1 - a*abs(x) + y; y' = b*x");
  }

  @Override
  public List<Assignment> example() {
    return Stream.of("a=1.7", "b=0.5").map(Assignment::parse).toList();
  }

  @Override
  public List<Assignment> overview() {
    return Stream.of("a=0:2.2", "b=-1:1").map(Assignment::parse).toList();
  }
}
