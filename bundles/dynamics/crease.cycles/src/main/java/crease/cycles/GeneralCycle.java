package crease.cycles;

import crease.cycles.internal.affine.Pieces;
import crease.cycles.internal.affine.Polynomial;
import crease.cycles.internal.affine.Real;
import crease.cycles.internal.affine.RealVector;
import crease.cycles.internal.affine.Roots;
import crease.cycles.internal.affine.Transform;
import crease.exact.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A cycle in any dimension, whose existence has been decided.
 *
 * @param polynomial its roots are the multipliers
 */
record GeneralCycle(
    Pieces pieces,
    Word word,
    RealVector start,
    Polynomial polynomial,
    Cycle.Border border,
    Stability stability)
    implements PeriodicOrbit {
  /** The cycle through a point at which a word is admissible, and which its composition fixes. */
  static GeneralCycle of(Pieces pieces, Word word, Transform composition, RealVector start) {
    Polynomial polynomial = composition.characteristic();
    Surroundings around = Surroundings.of(pieces, word, pieces.orbit(word.pieces(), start));
    return new GeneralCycle(
        pieces, word, start, polynomial, around.border(), around.stability(polynomial));
  }

  /**
   * The multipliers of a word with this polynomial. If it is not exact, they are those of the
   * rounded pieces: to round the polynomial would scatter a repeated root, and lose a tiny one.
   */
  static List<Multipliers.Root> roots(Pieces pieces, Word word, Polynomial polynomial) {
    if (polynomial.isExact()) {
      return roots(polynomial);
    }
    Transform product = Transform.identity(pieces.size());
    for (int piece : word.pieces()) {
      product = pieces.list().get(piece).map().linear().rounded().after(product);
    }
    return roots(product.characteristic());
  }

  /** The roots of an exact polynomial. */
  static List<Multipliers.Root> roots(Polynomial polynomial) {
    return Multipliers.of(polynomial)
        .map(Multipliers::roots)
        .orElseGet(
            () ->
                Roots.of(polynomial).stream()
                    .map(root -> new Multipliers.Root(root.real(), root.imaginary()))
                    .toList());
  }

  @Override
  public String spelling() {
    return word.spell(pieces.names());
  }

  @Override
  public List<List<Rational>> coordinates() {
    return pieces.orbit(word.pieces(), start).stream().map(RealVector::near).toList();
  }

  @Override
  public List<Multipliers.Root> roots() {
    return roots(pieces, word, polynomial);
  }

  @Override
  public List<String> exactStart() {
    return start.entries().stream().map(Real::toString).toList();
  }

  @Override
  public Map<String, Object> exactFields() {
    return exactFields(exactStart(), polynomial);
  }

  static Map<String, Object> exactFields(List<String> start, Polynomial polynomial) {
    int size = polynomial.degree();
    Map<String, Object> fields = new LinkedHashMap<>();
    if (size == 2) {
      fields.put("x", start.get(0));
      fields.put("y", start.get(1));
    }
    fields.put("point", start);
    fields.put("trace", polynomial.get(size - 1).negate().toString());
    fields.put("determinant", polynomial.productOfRoots().toString());
    fields.put(
        "polynomial",
        IntStream.rangeClosed(0, size).mapToObj(i -> polynomial.get(size - i).toString()).toList());
    return fields;
  }
}
