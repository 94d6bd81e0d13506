package crease.certificate;

import crease.exact.Matrix;
import crease.exact.Rational;
import java.util.List;
import java.util.Optional;

/** A weight in each cell, by which areas there are multiplied. They grow by the rate squared. */
public record AreaGauge(Rational rate, List<Rational> weights) implements Gauge {
  public AreaGauge {
    weights = List.copyOf(weights);
  }

  @Override
  public int size() {
    return weights.size();
  }

  /** The determinant of a convex combination is a convex combination of the mixed determinants. */
  @Override
  public Optional<String> flaw(int from, int to, List<Matrix> matrices, int steps) {
    if (weights.get(from).signum() <= 0 || weights.get(to).signum() <= 0) {
      String end = weights.get(from).signum() <= 0 ? "here" : "there";
      return Optional.of("the weight " + end + " is not positive");
    }
    Rational least = rate.pow(2 * steps).times(weights.get(from));
    int sign = matrices.get(0).determinant().signum();
    for (int i = 0; i < matrices.size(); i++) {
      for (Matrix other : matrices.subList(i, matrices.size())) {
        Rational mixed = mixedDeterminant(matrices.get(i), other);
        if (mixed.signum() != sign) {
          return Optional.of("the mixed determinants do not have one sign");
        }
        if (mixed.abs().times(weights.get(to)).isBelow(least)) {
          return Optional.of("weighted area grows by less than the square of the rate");
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Rational gain(int from, int to, List<Matrix> matrices) {
    Rational least =
        matrices.stream()
            .flatMap(m -> matrices.stream().map(n -> mixedDeterminant(m, n).abs()))
            .reduce(Rational::min)
            .orElseThrow();
    return least.times(weights.get(to)).over(weights.get(from));
  }

  private static Rational mixedDeterminant(Matrix m, Matrix n) {
    Rational diagonal = m.a().times(n.d()).plus(n.a().times(m.d()));
    Rational across = m.b().times(n.c()).plus(n.b().times(m.c()));
    return diagonal.minus(across).times(Rational.of(1, 2));
  }
}
