package crease.cycles;

import crease.cycles.internal.affine.AffinePiece;
import crease.cycles.internal.affine.ConvexSet;
import crease.cycles.internal.affine.Pieces;
import crease.cycles.internal.affine.SearchRegion;
import crease.cycles.internal.affine.Side;
import crease.cycles.internal.affine.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The start of a word in any dimension, with a set that holds the points whose orbits follow it.
 */
record GeneralPrefix(Pieces pieces, Necklace letters, Transform composition, ConvexSet followers)
    implements WordTree.Node<Finding> {
  static GeneralPrefix empty(Pieces pieces) {
    int size = pieces.size();
    return new GeneralPrefix(
        pieces, Necklace.EMPTY, Transform.identity(size), ConvexSet.space(size));
  }

  /** The cuts by the first sides that a piece shares with the one before it are made only once. */
  @Override
  public List<GeneralPrefix> extensions() {
    List<GeneralPrefix> extensions = new ArrayList<>();
    List<Side> before = List.of();
    List<Optional<ConvexSet>> cuts = new ArrayList<>(List.of(inRegion()));
    for (int letter = letters.leastNext(); letter < pieces.list().size(); letter++) {
      AffinePiece piece = pieces.list().get(letter);
      int shared = shared(before, piece.sides());
      cuts.subList(shared + 1, cuts.size()).clear();
      for (Side side : piece.sides().subList(shared, piece.sides().size())) {
        cuts.add(cuts.get(cuts.size() - 1).flatMap(set -> set.cut(side.preimage(composition))));
      }
      before = piece.sides();
      Optional<ConvexSet> staying = cuts.get(cuts.size() - 1);
      if (staying.isPresent()) {
        extensions.add(
            new GeneralPrefix(
                pieces, letters.plus(letter), piece.map().after(composition), staying.get()));
      }
    }
    return extensions;
  }

  /** A region that holds every cycle only serves to prune, for which once is enough. */
  private Optional<ConvexSet> inRegion() {
    SearchRegion region = pieces.region();
    return region.holdsEveryCycle() && !letters.equals(Necklace.EMPTY)
        ? Optional.of(followers)
        : followers.cut(region.sides().stream().map(side -> side.preimage(composition)).toList());
  }

  private static int shared(List<Side> first, List<Side> second) {
    int most = Math.min(first.size(), second.size());
    return IntStream.range(0, most)
        .filter(i -> !first.get(i).equals(second.get(i)))
        .findFirst()
        .orElse(most);
  }

  @Override
  public Optional<Finding> finding() {
    return letters.isWhole()
        ? new GeneralSolver(pieces, letters.word(), composition)
            .finding(letters.isPrimitive(), followers)
        : Optional.empty();
  }
}
