package crease.paper.views.internal;

import crease.figure.MapStudy;
import crease.portrait.MethodSketcher;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Puts Omega, or the sides of it that were tried, into the phase portrait. */
@Component
public final class OmegaSketcher implements MethodSketcher {
  @Override
  public String method() {
    return Construction.METHOD;
  }

  @Override
  public Optional<Sketch> sketch(MapStudy study) {
    return Construction.of(study).map(TrapSketch::new);
  }
}
