package crease.cycles;

import crease.cycles.internal.affine.Pieces;
import crease.cycles.internal.affine.Polynomial;
import crease.cycles.internal.affine.RealVector;
import crease.cycles.internal.affine.Transform;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The pieces about each point of a cycle, and what follows from them for its stability.
 *
 * @param matrices for each point in turn, those of the pieces that come arbitrarily near it; empty
 *     if these are too many
 */
record Surroundings(Cycle.Border border, List<List<Transform>> matrices) {
  static Surroundings of(Pieces pieces, Word word, List<RealVector> points) {
    Set<Cycle.Border> borders = new HashSet<>();
    List<List<Transform>> matrices = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      int piece = word.pieces().get(i);
      Optional<List<Transform>> maps = pieces.about(piece, points.get(i));
      if (maps.isEmpty()) {
        return new Surroundings(
            pieces.isContinuous() ? Cycle.Border.KINK : Cycle.Border.UNDECIDED, List.of());
      }
      matrices.add(distinctMatrices(maps.get()));
      borders.add(border(maps.get(), points.get(i), pieces.isContinuous()));
    }
    return new Surroundings(
        Stream.of(Cycle.Border.JUMP, Cycle.Border.UNDECIDED, Cycle.Border.KINK)
            .filter(borders::contains)
            .findFirst()
            .orElse(Cycle.Border.CLEAR),
        matrices);
  }

  private static Cycle.Border border(List<Transform> maps, RealVector point, boolean continuous) {
    if (maps.size() == 1) {
      return Cycle.Border.CLEAR;
    }
    List<RealVector> images = maps.stream().map(map -> map.apply(point)).toList();
    RealVector first = images.get(0);
    if (continuous || images.stream().allMatch(first::isSameAs)) {
      return distinctMatrices(maps).size() == 1 ? Cycle.Border.CLEAR : Cycle.Border.KINK;
    }
    return images.stream().anyMatch(first::differsFrom)
        ? Cycle.Border.JUMP
        : Cycle.Border.UNDECIDED;
  }

  private static List<Transform> distinctMatrices(List<Transform> maps) {
    List<Transform> distinct = new ArrayList<>();
    for (Transform map : maps) {
      if (distinct.stream().noneMatch(map::hasMatrixOf)) {
        distinct.add(map.linear());
      }
    }
    return distinct;
  }

  /**
   * On a jump, orbits from one side may be thrown away, so a cycle there is never called stable.
   * But if all sides have one matrix, as at the jump of a mod, the multipliers are those of every
   * side.
   *
   * @param polynomial that of the word's own multipliers
   */
  Stability stability(Polynomial polynomial) {
    if (matrices.isEmpty()) {
      return Stability.UNDECIDED;
    }
    if (matrices.stream().allMatch(choices -> choices.size() == 1)) {
      Stability linear = Stability.of(polynomial);
      return linear == Stability.STABLE && border != Cycle.Border.CLEAR
          ? Stability.UNDECIDED
          : linear;
    }
    return border == Cycle.Border.KINK
            && Contraction.inDimension(polynomial.degree()).isProved(matrices)
        ? Stability.STABLE
        : Stability.UNDECIDED;
  }
}
