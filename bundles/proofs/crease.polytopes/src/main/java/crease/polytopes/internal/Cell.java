package crease.polytopes.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The polytope of the points whose last pieces are a word. Only a {@link Trap} changes it. */
final class Cell {
  /** A part of the cell's image, and the cell that takes it. */
  record Exit(Cell into, List<double[]> cuts) {}

  final int index;
  final String word;
  final RoundedPiece piece;
  final Frame frame;
  final List<double[]> normals;
  final Hull hull;

  /** For each face, the pieces by which the point came that put it where it is. */
  final Trail[] trails;

  final Map<RoundedPiece, Cell> successors = new HashMap<>();
  final List<Exit> exits = new ArrayList<>();
  int updates;
  boolean queued;

  Cell(int index, String word, RoundedTree tree) {
    List<RoundedPiece> pieces = word.chars().mapToObj(letter -> tree.piece((char) letter)).toList();
    this.index = index;
    this.word = word;
    this.piece = pieces.get(pieces.size() - 1);
    this.frame = new Frame(pieces.subList(0, pieces.size() - 1), piece.matrix.length);
    this.normals = frame.normals();
    this.hull = new Hull(normals);
    this.trails = new Trail[hull.faces().size()];
  }
}
