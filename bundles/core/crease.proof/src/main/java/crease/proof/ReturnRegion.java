package crease.proof;

import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Matrix;
import crease.model.MapEnclosure;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The claim that every orbit from a polygon comes back to it after following one of a few words.
 * Orbits that meet a border between pieces are left out: they have measure zero, and no derivative.
 *
 * @param coordinates takes the map's plane to the one in which the polygon and the cones are given
 */
public record ReturnRegion(AffineMap coordinates, ConvexPolygon polygon, List<Word> words)
    implements Region {
  /**
   * An itinerary.
   *
   * @param label its name in reports
   * @param pieces the indices of the pieces visited, first to last
   */
  public record Word(String label, List<Integer> pieces) {
    public Word {
      pieces = List.copyOf(pieces);
    }
  }

  public ReturnRegion {
    words = List.copyOf(words);
  }

  /**
   * The map in this region's coordinates.
   *
   * @throws IllegalArgumentException for a box of maps, or coordinates that are not invertible
   */
  public PiecewiseMap map(MapEnclosure maps) {
    if (!coordinates.isInvertible()) {
      throw new IllegalArgumentException("the region's coordinates are not invertible");
    }
    return maps.single()
        .orElseThrow(
            () -> new IllegalArgumentException("a return region serves one map, not a box"))
        .inCoordinates(coordinates);
  }

  /** One node, with a loop for each word. */
  @Override
  public MatrixGraph graph(MapEnclosure maps) {
    List<Piece> pieces = map(maps).pieces();
    Map<List<Integer>, Matrix> products = new HashMap<>();
    List<MatrixGraph.Edge> loops = new ArrayList<>();
    for (Word word : words) {
      List<Integer> letters = word.pieces();
      if (letters.isEmpty() || letters.stream().anyMatch(i -> i < 0 || i >= pieces.size())) {
        throw new IllegalArgumentException("the word " + word.label() + " is no itinerary");
      }
      Matrix product = Matrix.IDENTITY;
      for (int n = 1; n <= letters.size(); n++) {
        Matrix before = product;
        Matrix next = pieces.get(letters.get(n - 1)).map().linear();
        product = products.computeIfAbsent(letters.subList(0, n), prefix -> next.times(before));
      }
      loops.add(new MatrixGraph.Edge(0, 0, word.label(), letters.size(), List.of(product)));
    }
    return new MatrixGraph(1, loops);
  }
}
