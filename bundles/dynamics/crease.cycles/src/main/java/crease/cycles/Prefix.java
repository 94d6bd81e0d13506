package crease.cycles;

import crease.exact.AffineMap;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The start of some word that is its own least rotation, with the points whose orbits follow it.
 *
 * <p>Such a start is a Lyndon word, repeated and cut off. It goes on with the letter that the
 * repetition asks for, or with a later one, which makes the whole a Lyndon word (Fredricksen,
 * Kessler and Maiorana).
 *
 * @param root the length of that Lyndon word
 */
record Prefix(List<Integer> letters, int root, AffineMap composition, Polyhedron followers) {
  static final Prefix EMPTY = new Prefix(List.of(), 1, AffineMap.IDENTITY, Polyhedron.PLANE);

  /** The starts that are one letter longer, in order, without those that no orbit follows. */
  List<Prefix> extensions(PiecewiseMap map) {
    int repeated = letters.isEmpty() ? 0 : letters.get(letters.size() - root);
    List<Prefix> extensions = new ArrayList<>();
    for (int letter = repeated; letter < map.pieces().size(); letter++) {
      Piece piece = map.pieces().get(letter);
      Polyhedron staying = followers.sentInto(piece, composition);
      if (!staying.isEmpty()) {
        List<Integer> longer = new ArrayList<>(letters);
        longer.add(letter);
        extensions.add(
            new Prefix(
                List.copyOf(longer),
                letter == repeated ? root : longer.size(),
                piece.map().after(composition),
                staying));
      }
    }
    return extensions;
  }

  /**
   * The solution of this prefix as a whole word, if it is new to the census. A repeated word counts
   * only for cycles of its full length, such as those round a centre that turns by a quarter.
   */
  Optional<Solution> news(PiecewiseMap map) {
    int length = letters.size();
    if (length % root != 0) {
      return Optional.empty();
    }
    Solution solution = Solver.solve(map, new Word(letters), composition);
    boolean isNew =
        (solution instanceof Cycle cycle && cycle.period() == length)
            || (solution instanceof Degenerate word
                && (root == length || word.example().isPresent()));
    return isNew ? Optional.of(solution) : Optional.empty();
  }
}
