package crease.polytopes.internal;

import crease.proof.PolytopeStrategy;
import org.osgi.service.component.annotations.Component;

/** The cone strategy {@code volume}. */
@Component(service = PolytopeStrategy.class)
public final class VolumeStrategy extends SearchStrategy {
  public VolumeStrategy() {
    super(new VolumeFinder());
  }

  @Override
  public String name() {
    return "volume";
  }

  @Override
  public String description() {
    return "Growth of areas or volumes on polytopes; any dimension";
  }

  @Override
  public int rank() {
    return 200;
  }
}
