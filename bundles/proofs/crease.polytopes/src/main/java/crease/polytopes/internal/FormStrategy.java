package crease.polytopes.internal;

import crease.proof.PolytopeStrategy;
import org.osgi.service.component.annotations.Component;

/** The cone strategy {@code forms}. */
@Component(service = PolytopeStrategy.class)
public final class FormStrategy extends SearchStrategy {
  public FormStrategy() {
    super(new FormFinder());
  }

  @Override
  public String name() {
    return "forms";
  }

  @Override
  public String description() {
    return "Quadratic forms on polytopes; any dimension, and it proves hyperchaos";
  }

  @Override
  public int rank() {
    return 100;
  }
}
