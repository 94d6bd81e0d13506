package crease.cycles;

import crease.base.Workers;
import crease.cycles.internal.affine.AffinePiece;
import crease.cycles.internal.affine.Form;
import crease.cycles.internal.affine.Pieces;
import crease.cycles.internal.affine.RealVector;
import crease.cycles.internal.affine.Transform;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.Words;
import crease.proof.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds cycles in any dimension, with exact or enclosed coefficients. */
record GeneralFinder(MapFamily family, ParameterBox point, Pieces pieces) implements CycleFinder {
  @Override
  public CycleList upTo(int maxPeriod, Workers workers) {
    return list(tree(Census.MOST_WORDS).upTo(maxPeriod, workers));
  }

  @Override
  public CycleList quickly(int words, int maxPeriod) {
    return list(tree(words).within(maxPeriod));
  }

  /** The memory of a word grows with the square of the dimension, so fewer are allowed. */
  private WordTree<Finding> tree(int planarWords) {
    int words = 4 * planarWords / Math.max(4, pieces.size() * pieces.size());
    return new WordTree<>(GeneralPrefix.empty(pieces), words);
  }

  private CycleList list(WordTree.Walk<Finding> walk) {
    return new ListedCycles(
        Problem.of(family, point),
        walk.depth(),
        walk.findings().stream().flatMap(finding -> finding.cycle().stream()).toList(),
        walk.findings().stream().flatMap(finding -> finding.degenerate().stream()).toList(),
        walk.findings().stream().flatMap(finding -> finding.undecided().stream()).toList(),
        box().filter(box -> !pieces.region().holdsEveryCycle()),
        pieces.list().stream().map(this::described).toList(),
        false,
        List.of());
  }

  @Override
  public Optional<PeriodicOrbit> cycleOf(Word word) {
    List<Integer> root = Words.root(word.pieces());
    Transform composition = Transform.identity(pieces.size());
    for (int letter : root) {
      composition = pieces.list().get(letter).map().after(composition);
    }
    return new GeneralSolver(pieces, new Word(root), composition).isolatedCycle();
  }

  @Override
  public Optional<Word> wordOf(List<List<Rational>> points) {
    List<Integer> letters =
        points.stream().flatMap(z -> pieces.holding(RealVector.of(z)).stream()).toList();
    return letters.size() == points.size() ? Optional.of(new Word(letters)) : Optional.empty();
  }

  @Override
  public List<String> names() {
    return pieces.names();
  }

  @Override
  public Optional<List<Rational>> pointWithin(int piece) {
    return pieces.pointWithin(piece);
  }

  @Override
  public Optional<PiecewiseMap> plane() {
    return pieces.size() == 2
        ? Optional.of(new PiecewiseMap(pieces.list().stream().map(AffinePiece::rounded).toList()))
        : Optional.empty();
  }

  @Override
  public Optional<List<Interval>> box() {
    return Optional.of(pieces.region().box()).filter(box -> !box.isEmpty());
  }

  private Map<String, String> described(AffinePiece piece) {
    List<String> variables = family.variables();
    List<Form> rows = piece.map().rows();
    Map<String, String> entry = new LinkedHashMap<>();
    entry.put("name", piece.name());
    entry.put(
        "where",
        piece.sides().stream()
            .map(side -> side.toShortString(variables))
            .distinct()
            .reduce((first, second) -> first + " and " + second)
            .orElse("everywhere"));
    entry.put(
        "map",
        IntStream.range(0, rows.size())
            .mapToObj(i -> variables.get(i) + "' = " + rows.get(i).toShortString(variables))
            .collect(Collectors.joining("; ")));
    return entry;
  }
}
