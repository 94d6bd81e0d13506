package crease.certificate;

import crease.exact.Point;
import java.util.List;

/**
 * A polygon in which one piece of the map applies.
 *
 * @param piece the index of that piece
 * @param polygon its vertices, anticlockwise; it may overhang the piece's domain
 * @param next for each piece, the index of the cell that takes this cell's image there, or {@link
 *     #NONE}
 */
public record Cell(int piece, List<Point> polygon, List<Integer> next) {
  /** In {@link #next}: the image is said not to meet that piece. */
  public static final int NONE = -1;

  public Cell {
    polygon = List.copyOf(polygon);
    next = List.copyOf(next);
  }

  /**
   * Checks that cells refer only to each other, and to so many pieces.
   *
   * @throws IllegalArgumentException naming the first cell that does not
   */
  public static void checkIndices(List<Cell> cells, int pieces) {
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      if (cell.piece < 0 || cell.piece >= pieces) {
        throw new IllegalArgumentException("cell " + index + ": there is no piece " + cell.piece);
      }
      if (cell.next.size() != pieces) {
        throw new IllegalArgumentException(
            "cell " + index + ": next needs one entry for each of the " + pieces + " pieces");
      }
      for (int next : cell.next) {
        if (next < NONE || next >= cells.size()) {
          throw new IllegalArgumentException("cell " + index + ": there is no cell " + next);
        }
      }
    }
  }
}
