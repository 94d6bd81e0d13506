package crease.proof;

import crease.base.BadInputException;
import crease.certificate.polytope.PolytopeCertificate;
import crease.exact.Point;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.model.formula.Term;
import crease.proof.pieces.PieceTree;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is to be proved chaotic: a family's map at a point, or all its maps in a box. */
public final class Problem {
  private final MapFamily family;
  private final ParameterBox box;
  private final Optional<Scale> scale;
  private volatile @Nullable MapEnclosure maps;
  private volatile @Nullable MapEnclosure rescaled;

  private Problem(MapFamily family, ParameterBox box) {
    this.family = family;
    this.box = box;
    this.scale = Scale.of(family, box);
  }

  /**
   * The problem for a point or a box. A family that has {@link MapFamily#equations formulas} is
   * enclosed only when its maps are asked for, since estimates take more of those than proofs do.
   *
   * @throws BadInputException if any other family has no maps there
   */
  public static Problem of(MapFamily family, ParameterBox box) {
    Problem problem = new Problem(family, box);
    if (family.equations().isEmpty()) {
      problem.maps = family.enclose(box);
    }
    return problem;
  }

  /**
   * As {@link #of}, with planar maps enclosed at once. A job that proves many problems so learns
   * which have no maps before it begins to search.
   *
   * @throws BadInputException if the maps cannot be enclosed
   */
  public static Problem enclosed(MapFamily family, ParameterBox box) {
    Problem problem = of(family, box);
    if (isPlanar(family)) {
      problem.maps();
      problem.representatives();
    } else {
      requireKind(family, box);
      PieceTree.requirePieces(family, box);
    }
    return problem;
  }

  /**
   * Lets a job refuse, before its first problem, a family whose kind of map proofs cannot take.
   *
   * @throws BadInputException if the maps in this box are nonlinear
   */
  public static void requireKind(MapFamily family, ParameterBox box) {
    Optional<Term> curved =
        family.equations().stream()
            .filter(map -> !map.isPiecewiseLinear())
            .flatMap(map -> map.terms().stream())
            .filter(term -> !term.isPiecewiseLinear())
            .findFirst();
    if (curved.isEmpty()) {
      return;
    }
    if (!isPlanar(family)) {
      throw Equations.nonlinear(family.name(), curved.get().text());
    }
    // The family has the last word: at these parameters, the nonlinear terms may vanish.
    family.enclose(box);
  }

  /** Whether a family has at most two variables, so that its problems have {@link #maps}. */
  public static boolean isPlanar(MapFamily family) {
    return family.variables().size() <= MapFamily.PLANAR_VARIABLES.size();
  }

  public MapFamily family() {
    return family;
  }

  public ParameterBox box() {
    return box;
  }

  /**
   * All the maps.
   *
   * @throws BadInputException if they cannot be enclosed in affine pieces of the plane
   */
  public MapEnclosure maps() {
    MapEnclosure known = maps;
    if (known == null) {
      known = family.enclose(box);
      maps = known;
    }
    return known;
  }

  /** The single value that replaces a range, if the box has a range that only rescales the maps. */
  public Optional<Scale> scale() {
    return scale;
  }

  /** The parameters that a proof's region is for: the box, or its maps at the {@link #scale}. */
  public ParameterBox representativeBox() {
    return scale.map(one -> one.fix(box)).orElse(box);
  }

  /** How a certificate of polytopes names these maps. */
  public PolytopeCertificate.Subject subject() {
    return new PolytopeCertificate.Subject(
        family.name(), box.ranges(), family.equations().map(Equations::text));
  }

  /**
   * The maps that a proof's region is for: all of them, or those at the {@link #scale}.
   *
   * @throws BadInputException as {@link #maps} does
   */
  public MapEnclosure representatives() {
    MapEnclosure known = rescaled;
    if (known == null) {
      known = scale.map(one -> family.enclose(one.fix(box))).orElseGet(this::maps);
      rescaled = known;
    }
    return known;
  }

  /**
   * The same problem. If its maps are known only in a part of the plane, that part now has the
   * orbits from these starts, if it can.
   *
   * @throws BadInputException as {@link #maps} does
   */
  public Problem near(List<Point> starts) {
    if (representatives().within().isEmpty() || starts.isEmpty()) {
      return this;
    }
    Problem wider = new Problem(family, box);
    wider.rescaled = family.encloseNear(representativeBox(), starts);
    return wider;
  }

  /**
   * The fields {@code map}, {@code parameters} and perhaps {@code formulas} of a result, with exact
   * values as text.
   */
  public Map<String, Object> fields() {
    Map<String, Object> fields = fields(family.name(), box);
    Theorem.formulas(family).ifPresent(formulas -> fields.put("formulas", formulas));
    return fields;
  }

  /** The same fields, for a family that is known by its name. More can be added to them. */
  public static Map<String, Object> fields(String family, ParameterBox box) {
    Map<String, String> parameters = new LinkedHashMap<>();
    box.ranges().forEach((name, range) -> parameters.put(name, box.written(name)));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("map", family);
    fields.put("parameters", parameters);
    return fields;
  }

  @Override
  public String toString() {
    return (family.name() + " " + box).strip();
  }
}
