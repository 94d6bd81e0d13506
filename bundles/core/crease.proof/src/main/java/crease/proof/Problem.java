package crease.proof;

import crease.base.BadInputException;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.PolytopeCertificate;
import crease.exact.Point;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.proof.pieces.PieceTree;
import crease.proof.pieces.SmoothTree;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is to be proved chaotic: a family's map at a point, or all its maps in a box. */
public final class Problem {
  private final MapFamily family;
  private final ParameterBox box;
  private final Optional<Collision> collision;
  private final Optional<Scale> scale;
  private volatile @Nullable Kind kind;
  private volatile @Nullable MapEnclosure maps;
  private volatile @Nullable MapEnclosure rescaled;

  /** What the maps are like, which decides who can prove anything of them. */
  public enum Kind {
    /** Piecewise linear, with one or two variables. Only these have {@link Problem#maps}. */
    PLANAR,
    /** Piecewise linear, with more. */
    AFFINE,
    /** Nonlinear, or magnified about a collision. */
    SMOOTH
  }

  private Problem(MapFamily family, ParameterBox box, Optional<Collision> collision) {
    this.family = family;
    this.box = box;
    this.collision = collision;
    this.scale = collision.isEmpty() ? Scale.of(family, box) : Optional.empty();
  }

  /**
   * The problem for a point or a box. A family that has {@link MapFamily#equations formulas} is
   * enclosed only when its maps are asked for, since estimates take more of those than proofs do.
   *
   * @throws BadInputException if any other family has no maps there
   */
  public static Problem of(MapFamily family, ParameterBox box) {
    Problem problem = new Problem(family, box, Optional.empty());
    if (family.equations().isEmpty()) {
      problem.maps = family.enclose(box);
    }
    return problem;
  }

  /**
   * The problem for those maps of a box that lie on one side of a collision. The box may reach up
   * to the collision, and beyond. A proof is sought in coordinates that shrink with the attractor.
   */
  public static Problem beside(Collision collision, MapFamily family, ParameterBox box) {
    return new Problem(family, box, Optional.of(collision));
  }

  /**
   * As {@link #of}, with planar maps enclosed at once. A job that proves many problems so learns
   * which have no maps before it begins to search.
   *
   * @throws BadInputException if the maps cannot be enclosed
   */
  public static Problem enclosed(MapFamily family, ParameterBox box) {
    Problem problem = of(family, box);
    if (problem.kind() == Kind.PLANAR) {
      problem.maps();
      problem.representatives();
    }
    return problem;
  }

  /** Whether a family is written as piecewise linear, with at most two variables. */
  public static boolean isPlanar(MapFamily family) {
    return hasFewVariables(family) && isWrittenLinear(family);
  }

  /** Whether the problem of a box is {@link Kind#PLANAR}. */
  public static boolean isPlanar(MapFamily family, ParameterBox box) {
    return hasFewVariables(family) && (isWrittenLinear(family) || of(family, box).hasMaps());
  }

  /** Whether a family has at most two variables, so that some of its problems may be planar. */
  public static boolean hasFewVariables(MapFamily family) {
    return family.variables().size() <= MapFamily.PLANAR_VARIABLES.size();
  }

  private static boolean isWrittenLinear(MapFamily family) {
    return family.equations().map(Equations::isPiecewiseLinear).orElse(true);
  }

  /**
   * The kind of the maps. Those of the plane count as piecewise linear if their nonlinear terms
   * vanish at these parameters.
   *
   * @throws BadInputException if they are not planar, and their formulas have no value
   */
  public Kind kind() {
    Kind known = kind;
    if (known == null) {
      known = classify();
      kind = known;
    }
    return known;
  }

  private Kind classify() {
    if (collision.isEmpty() && hasFewVariables(family) && (isWrittenLinear(family) || hasMaps())) {
      return Kind.PLANAR;
    }
    if (collision.isEmpty() && isWrittenLinear(family)) {
      PieceTree.requirePieces(family, box);
      return Kind.AFFINE;
    }
    SmoothTree.requirePieces(family, box);
    return Kind.SMOOTH;
  }

  private boolean hasMaps() {
    try {
      maps();
      return true;
    } catch (BadInputException nonlinear) {
      return false;
    }
  }

  /** The collision that the maps are beside, if the problem is one of those. */
  public Optional<Collision> collision() {
    return collision;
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
    Problem wider = new Problem(family, box, Optional.empty());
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
