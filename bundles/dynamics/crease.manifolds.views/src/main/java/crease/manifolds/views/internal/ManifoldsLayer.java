package crease.manifolds.views.internal;

import crease.charts.Drawing;
import crease.charts.Palette;
import crease.charts.PhaseLayer;
import crease.charts.PhasePlane;
import crease.manifolds.Manifolds;
import crease.manifolds.Saddles;
import crease.options.Option;
import crease.options.Options;
import crease.orbits.Window;
import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;

/** The manifolds of saddles, over a portrait. */
@Component
public final class ManifoldsLayer implements PhaseLayer {
  /** The colours of stable manifolds, without the blue of the portrait's attractor. */
  private static final List<Color> COOL = List.of(Palette.GREEN, Palette.SKY, Palette.DARK_GREY);

  @Override
  public String name() {
    return "manifolds";
  }

  @Override
  public String description() {
    return "Estimates of the stable and unstable manifolds of saddles";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Saddles.OPTION);
  }

  @Override
  public Optional<String> draw(Drawing drawing, Space space, Options options) {
    PhasePlane plane = space.plane();
    List<String> words = options.all(Saddles.OPTION).stream().distinct().toList();
    Manifolds all =
        Manifolds.of(
            space.family(),
            space.point(),
            Saddles.of(space.family(), space.point(), words),
            Optional.of(Window.of(plane.extent())),
            OptionalInt.empty());
    ManifoldsView.drawCurves(drawing, all, COOL);
    ManifoldsView.drawSaddles(drawing, all, plane);
    return Optional.of(
        all.manifolds().isEmpty() ? ManifoldsView.NO_SADDLE : "The manifolds are estimates.");
  }
}
