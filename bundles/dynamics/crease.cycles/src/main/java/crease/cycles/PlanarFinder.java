package crease.cycles;

import crease.base.Workers;
import crease.cycles.internal.affine.Pieces;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import java.util.List;
import java.util.Optional;

/**
 * Finds the cycles of a map that has exact planar pieces, by the quicker arithmetic of the plane.
 */
record PlanarFinder(MapFamily family, ParameterBox point, PiecewiseMap map) implements CycleFinder {
  @Override
  public CycleList upTo(int maxPeriod, Workers workers) {
    return new CycleStudy(Problem.of(family, point), Census.upTo(maxPeriod, map, workers));
  }

  @Override
  public CycleList quickly(int words, int maxPeriod) {
    return new CycleStudy(Problem.of(family, point), Census.within(words, maxPeriod, map));
  }

  @Override
  public Optional<PeriodicOrbit> cycleOf(Word word) {
    return Solution.of(map, word) instanceof Cycle cycle ? Optional.of(cycle) : Optional.empty();
  }

  @Override
  public Optional<Word> wordOf(List<List<Rational>> points) {
    return Optional.of(
        new Word(
            points.stream()
                .map(z -> map.pieces().indexOf(map.pieceAt(Point.of(z.get(0), z.get(1)))))
                .toList()));
  }

  @Override
  public List<String> names() {
    return Pieces.of(map).names();
  }

  @Override
  public Optional<List<Rational>> pointWithin(int piece) {
    return Pieces.of(map).pointWithin(piece);
  }

  @Override
  public Optional<PiecewiseMap> plane() {
    return Optional.of(map);
  }

  @Override
  public Optional<List<Interval>> box() {
    return Optional.empty();
  }
}
