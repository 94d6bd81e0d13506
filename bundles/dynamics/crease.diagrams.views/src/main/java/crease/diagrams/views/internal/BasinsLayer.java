package crease.diagrams.views.internal;

import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhaseLayer;
import crease.charts.PhasePlane;
import crease.diagrams.Attractor;
import crease.diagrams.Basins;
import crease.figure.Axes;
import crease.figure.Shade;
import crease.options.Options;
import crease.orbits.Window;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The basins behind a portrait, each in a tint of the colour that its attractor has there. */
@Component
public final class BasinsLayer implements PhaseLayer {
  private static final int CELLS = 400;

  @Override
  public String name() {
    return "basins";
  }

  @Override
  public String description() {
    return "Estimates of the basins of the attractors";
  }

  @Override
  public boolean isBackground() {
    return true;
  }

  @Override
  public Optional<String> draw(Drawing drawing, Space space, Options options) {
    PhasePlane plane = space.plane();
    Basins.Starts starts =
        new Basins.Starts(
            new Axes(space.names()), Optional.empty(), Optional.of(Window.of(plane.extent())));
    Basins basins = Basins.from(space.family(), space.point(), starts, CELLS, Basins.PRESET_STEPS);
    BasinsView.shade(drawing, basins, plane, shades(basins.attractors(), space));
    return Optional.of(basins)
        .filter(any -> !basins.fixed().isEmpty())
        .map(any -> "The basins are those of starts where " + BasinsView.section(basins) + ".");
  }

  /** An attractor that the portrait does not show takes a colour that no other has. */
  private static List<Shade> shades(List<Attractor> attractors, Space space) {
    List<Optional<Color>> shown =
        attractors.stream()
            .map(
                one ->
                    space
                        .attractorAt()
                        .apply(PhasePlane.place(one.states().get(0).along(axes(space)))))
            .toList();
    List<Color> taken = new ArrayList<>(shown.stream().flatMap(Optional::stream).toList());
    List<Color> used = new ArrayList<>();
    List<Shade> shades = new ArrayList<>();
    for (int k = 0; k < attractors.size(); k++) {
      Color spare =
          Stream.of(Palette.PURPLE, Palette.ORANGE, Palette.GREEN, Palette.VERMILION, Palette.SKY)
              .filter(colour -> !taken.contains(colour))
              .findFirst()
              .orElse(Palette.ramp((double) k / attractors.size()));
      Color colour = shown.get(k).filter(own -> !used.contains(own)).orElse(spare);
      taken.add(colour);
      used.add(colour);
      String label = "basin (estimate): " + HouseStyle.literal(attractors.get(k).description());
      shades.add(new Shade(label, Palette.tint(colour).getRGB()));
    }
    return shades;
  }

  private static List<Integer> axes(Space space) {
    return space.variables().size() == 1 ? List.of(0, 0) : space.variables();
  }
}
