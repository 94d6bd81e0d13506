package crease.cycles;

import crease.exact.AffineMap;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The start of a word of an exact planar map, with the points whose orbits follow it. */
record Prefix(PiecewiseMap map, Necklace letters, AffineMap composition, Polyhedron followers)
    implements WordTree.Node<Solution> {
  static Prefix empty(PiecewiseMap map) {
    return new Prefix(map, Necklace.EMPTY, AffineMap.IDENTITY, Polyhedron.PLANE);
  }

  @Override
  public List<Prefix> extensions() {
    List<Prefix> extensions = new ArrayList<>();
    for (int letter = letters.leastNext(); letter < map.pieces().size(); letter++) {
      Piece piece = map.pieces().get(letter);
      Polyhedron staying = followers.sentInto(piece, composition);
      if (!staying.isEmpty()) {
        extensions.add(
            new Prefix(map, letters.plus(letter), piece.map().after(composition), staying));
      }
    }
    return extensions;
  }

  /**
   * A repeated word counts only for cycles of its full length, such as those round a centre that
   * turns by a quarter.
   */
  @Override
  public Optional<Solution> finding() {
    if (!letters.isWhole()) {
      return Optional.empty();
    }
    Word whole = letters.word();
    Solution solution = Solver.solve(map, whole, composition);
    boolean isNew =
        (solution instanceof Cycle cycle && cycle.period() == whole.length())
            || (solution instanceof Degenerate word
                && (letters.isPrimitive() || word.example().isPresent()));
    return isNew ? Optional.of(solution) : Optional.empty();
  }
}
