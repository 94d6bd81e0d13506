package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.model.MapEnclosure;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import java.util.List;
import java.util.Optional;

/** The affine pieces of a map of one or two variables that is written as formulas. */
public final class PlanarForm {
  /** With more pieces than this, only those near the attractors are found. Ten lines make 56. */
  private static final int FEW_PIECES = 64;

  /** So wide a margin holds all that a search or a picture is likely to reach. */
  private static final double AMPLE_MARGIN = 1000;

  private static final double[] MARGINS = {0.5, 0.1, 0.01};

  private final String name;
  private final Equations equations;
  private final ParameterBox box;
  private final PieceSearch search;

  /**
   * The maps of a box.
   *
   * @throws BadInputException if they have more than two variables
   */
  public PlanarForm(String name, Equations equations, ParameterBox box) {
    int variables = equations.variables().size();
    if (variables > 2) {
      throw Equations.notPlanar(name, variables);
    }
    this.name = name;
    this.equations = equations;
    this.box = box;
    this.search = new PieceSearch(equations, box);
  }

  /** See {@link crease.model.MapFamily#at}. */
  public PiecewiseMap exact() {
    equations.parameters().forEach(box::value);
    Optional<List<MapEnclosure.Part>> parts = within(List.of(), MapFileLimits.FOUND_PIECES);
    if (!search.isExact()) {
      throw new BadInputException(
          "the map " + name + " has coefficients that are not rational, and this needs exact ones");
    }
    return firstMaps(
        parts.orElseThrow(
            () ->
                new BadInputException(
                    "the map %s has more than %s pieces, and this needs a list of them all"
                        .formatted(name, MapFileLimits.FOUND_PIECES))));
  }

  /** See {@link crease.model.MapFamily#sketch}. */
  public PiecewiseMap sketch() {
    equations.parameters().forEach(box::value);
    return firstMaps(
        within(List.of(), MapFileLimits.FOUND_PIECES)
            .orElseGet(() -> nearOrbits(List.of()).parts()));
  }

  private static PiecewiseMap firstMaps(List<MapEnclosure.Part> parts) {
    return new PiecewiseMap(
        parts.stream()
            .map(part -> new Piece(part.name(), part.domain(), part.maps().get(0)))
            .toList());
  }

  /** All the pieces if they are few, and otherwise those near the attractors and these starts. */
  public MapEnclosure nearOrbits(List<Point> starts) {
    return within(List.of(), FEW_PIECES)
        .map(MapEnclosure::new)
        .or(() -> nearAttractors(starts))
        .or(() -> starts.isEmpty() ? Optional.empty() : nearAttractors(List.of()))
        .orElseThrow(this::tooMany);
  }

  /** The pieces within a region. */
  public MapEnclosure enclosure(List<HalfPlane> region) {
    return new MapEnclosure(
        within(region, MapFileLimits.FOUND_PIECES).orElseThrow(this::tooMany), region);
  }

  private Optional<MapEnclosure> nearAttractors(List<Point> starts) {
    VisitedRanges visited = new VisitedRanges(equations, box, starts);
    // A border that turns over a range is enclosed more tightly in a small viewport.
    Optional<MapEnclosure> found =
        box.isSingle()
            ? within(visited.viewport(AMPLE_MARGIN, Integer.MAX_VALUE), FEW_PIECES)
            : Optional.empty();
    for (int orbits : new int[] {Integer.MAX_VALUE, 1}) {
      for (double margin : MARGINS) {
        found =
            found.or(() -> within(visited.viewport(margin, orbits), MapFileLimits.FOUND_PIECES));
      }
    }
    return found;
  }

  private Optional<MapEnclosure> within(Viewport viewport, int most) {
    return within(viewport.sides(), most).map(viewport::surrounding);
  }

  private Optional<List<MapEnclosure.Part>> within(List<HalfPlane> region, int most) {
    try {
      return search.within(region, most);
    } catch (ArithmeticException e) {
      throw new BadInputException("the map " + name + " cannot be enclosed: " + e.getMessage(), e);
    } catch (Expansion.NotAffine e) {
      throw Equations.nonlinear(name, String.valueOf(e.getMessage()));
    }
  }

  private BadInputException tooMany() {
    return new BadInputException(
        "the map %s is past the limit of %s pieces where its orbits go%s"
            .formatted(name, MapFileLimits.FOUND_PIECES, box.isSingle() ? "" : "; narrow the box"));
  }
}
