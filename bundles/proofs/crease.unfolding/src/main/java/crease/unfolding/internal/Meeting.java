package crease.unfolding.internal;

import crease.certificate.polytope.Collision;
import crease.exact.interval.Inverse;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the pieces of a map meet at a collision. */
sealed interface Meeting {
  /** How many of the pieces that fix the point seem to make it stable. */
  int stablePieces();

  /** Why there is no normal form, as a phrase. */
  record Irregular(String reason, int stablePieces) implements Meeting {}

  /**
   * Two pieces, which agree on their border to the first order. All the numbers are enclosures.
   *
   * @param across the first variable that the border depends on. L is where that is smaller
   * @param speed has the sign of the derivative of the normal form's mu by the parameter
   * @param kinked whether their derivatives are seen to differ
   * @param observable whether the border's function and its next n - 1 values are seen to be
   *     coordinates. If so, the linear part of the map is the normal form in other coordinates
   */
  record Regular(
      Characteristic left,
      Characteristic right,
      int across,
      Range speed,
      boolean kinked,
      boolean observable)
      implements Meeting {
    @Override
    public int stablePieces() {
      return (int) Stream.of(left, right).filter(Characteristic::seemsStable).count();
    }
  }

  /** Encloses the formulas and their derivatives at a collision. */
  static Meeting at(LineFormulas formulas, Collision collision) {
    List<Range> box =
        Stream.concat(collision.point().stream(), Stream.of(collision.at()))
            .map(Range::of)
            .toList();
    try {
      Jets jets = formulas.on(box);
      if (!(jets.firstUndecided(formulas.tree().root()) instanceof SmoothTree.Fork border)) {
        return new Irregular("no border passes there", 0);
      }
      List<SmoothTree.Node> sides =
          Stream.of(false, true).map(border::side).map(jets::firstUndecided).toList();
      if (sides.get(0) instanceof SmoothTree.Leaf below
          && sides.get(1) instanceof SmoothTree.Leaf above) {
        return of(jets.of(border.function()), jets.next(below), jets.next(above), box);
      }
      return new Irregular(
          sides.stream().anyMatch(SmoothTree.Fork.class::isInstance)
              ? "more than one border passes there"
              : "the map has no value on one side of the border",
          0);
    } catch (ArithmeticException e) {
      return new Irregular(String.valueOf(e.getMessage()), 0);
    }
  }

  private static Meeting of(Jet border, List<Jet> below, List<Jet> above, List<Range> box) {
    int n = below.size();
    Range[] normal = Jet.jacobian(List.of(border), n + 1)[0];
    int across = IntStream.range(0, n).filter(a -> !normal[a].hasZero()).findFirst().orElse(n);
    if (IntStream.range(0, n).anyMatch(a -> jumps(below.get(a), above.get(a), normal))) {
      long stable =
          Stream.of(below, above)
              .filter(
                  piece ->
                      IntStream.range(0, n)
                          .allMatch(a -> piece.get(a).value().range().minus(box.get(a)).hasZero()))
              .filter(piece -> new Characteristic(Jet.jacobian(piece, n)).seemsStable())
              .count();
      return new Irregular("the map jumps at the border", (int) stable);
    }
    if (across == n) {
      return new Irregular("the border has no direction there", 0);
    }
    boolean turned = normal[across].high() < 0;
    Range[][] left = Jet.jacobian(turned ? above : below, n + 1);
    Characteristic ofLeft = new Characteristic(left);
    // On the border's function h, the fixed point of L has h = mu / det(I - A).
    Range speed =
        Characteristic.dot(ofLeft.throughAdjugate(normal), left, n)
            .plus(normal[n].times(ofLeft.atOne()));
    return new Regular(
        ofLeft,
        new Characteristic(Jet.jacobian(turned ? below : above, n)),
        across,
        turned ? speed.negate() : speed,
        IntStream.range(0, n * n)
            .anyMatch(
                k ->
                    !below
                        .get(k / n)
                        .slope(k % n)
                        .minus(above.get(k / n).slope(k % n))
                        .range()
                        .hasZero()),
        isObservable(normal, left));
  }

  /** Where two functions agree on a border, their gradients differ by a multiple of its normal. */
  private static boolean jumps(Jet one, Jet other, Range[] normal) {
    Jet difference = one.minus(other);
    Range[] gradient = Jet.jacobian(List.of(difference), normal.length)[0];
    return !difference.value().range().hasZero()
        || IntStream.range(0, normal.length)
            .anyMatch(
                a ->
                    IntStream.range(0, a)
                        .anyMatch(
                            b ->
                                !gradient[a]
                                    .times(normal[b])
                                    .minus(gradient[b].times(normal[a]))
                                    .hasZero()));
  }

  /** Each column is scaled to the size 1, so that the units do not matter. */
  private static boolean isObservable(Range[] normal, Range[][] derivative) {
    int n = derivative.length;
    List<Range[]> rows =
        Stream.iterate(normal, row -> Characteristic.times(row, derivative)).limit(n).toList();
    Range[][] scaled = new Range[n][n];
    for (int b = 0; b < n; b++) {
      int column = b;
      double size = rows.stream().mapToDouble(row -> row[column].magnitude()).max().orElseThrow();
      for (int a = 0; a < n; a++) {
        scaled[a][b] = size == 0 ? Range.ZERO : rows.get(a)[b].over(Range.of(size));
      }
    }
    return Inverse.exists(scaled);
  }
}
