package crease.stable;

import crease.base.Interruption;
import crease.certificate.polytope.Work;
import crease.exact.interval.Inverse;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.proof.Problem;
import crease.proof.pieces.SmoothTree;
import crease.proof.smooth.Patch;
import crease.proof.smooth.SmoothMaps;
import crease.proof.stable.StableCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An estimate of a cycle over a box of parameters. Each point is affine in the symbols of the
 * parameters, and is held as <em>terms</em>: its place in the middle of the box, and then its drift
 * with each. A method throws {@link ArithmeticException} where the maps cannot be followed.
 */
final class MovingCycle {
  private static final int MOST_ROUNDS = 12;

  /**
   * Newton's method ends when no term changes by more than this share of its variable's largest.
   */
  private static final double CONVERGED = 1e-12;

  /** Points count as one if they are within so many units. */
  private static final double SAME_POINT = 1e-10;

  private final SmoothMaps maps;
  private final int n;

  /** By point, term and variable. */
  private final double[][][] terms;

  private final List<List<Jet>> images = new ArrayList<>();

  private MovingCycle(SmoothMaps maps, List<double[]> guess) {
    this.maps = maps;
    this.n = maps.tree().dimension();
    this.terms = new double[guess.size()][1 + maps.tree().parameters().size()][n];
    for (int i = 0; i < guess.size(); i++) {
      terms[i][0] = guess.get(i).clone();
    }
    findImages();
    boolean moving = true;
    for (int round = 0; moving && round < MOST_ROUNDS; round++) {
      moving = correct();
      findImages();
    }
  }

  /** Refines the points of a cycle by Newton's method. */
  static MovingCycle of(Problem problem, List<double[]> guess) {
    return new MovingCycle(
        StableCheck.maps(problem.family(), problem.box(), problem.collision(), Work.unlimited()),
        guess);
  }

  /** Those that it moves with. */
  List<String> parameters() {
    return maps.tree().parameters();
  }

  /** In the middle of the box. */
  List<double[]> points() {
    return Arrays.stream(terms).map(point -> point[0]).toList();
  }

  /** The points of one round, since a guess may have gone round a shorter cycle several times. */
  List<double[]> onceRound(double[] units) {
    double[] first = terms[0][0];
    IntPredicate returns =
        i ->
            IntStream.range(0, n)
                .allMatch(a -> Math.abs(terms[i][0][a] - first[a]) <= SAME_POINT * units[a]);
    int least =
        IntStream.range(1, period())
            .filter(i -> period() % i == 0 && returns.test(i))
            .findFirst()
            .orElse(period());
    return points().subList(0, least);
  }

  /** 1 less the factor by which nearby orbits approach it in a step, in the middle of the box. */
  double gap() {
    double multiplier = Squares.spectralRadius(Squares.product(derivatives()));
    double gap = 1 - StrictMath.pow(multiplier, 1.0 / period());
    if (!(gap > 0)) {
      throw new ArithmeticException("the cycle does not seem to be stable");
    }
    return gap;
  }

  int period() {
    return terms.length;
  }

  double[] term(int point, int term) {
    return terms[point][term];
  }

  /** The derivative at each point, in the middle of the box. */
  List<double[][]> derivatives() {
    return images.stream()
        .map(
            image ->
                Arrays.stream(Jet.jacobian(image, n))
                    .map(row -> Arrays.stream(row).mapToDouble(Range::middle).toArray())
                    .toArray(double[][]::new))
        .toList();
  }

  /** The image of a point less the next point, allowing for the rounding of both to decimals. */
  List<TaylorModel> miss(int point) {
    List<TaylorModel> next = forms((point + 1) % period());
    return IntStream.range(0, n)
        .mapToObj(a -> images.get(point).get(a).value().minus(next.get(a)))
        .toList();
  }

  private List<TaylorModel> forms(int point) {
    double[][] own = terms[point];
    return IntStream.range(0, n)
        .mapToObj(
            a ->
                IntStream.range(1, own.length)
                    .mapToObj(k -> TaylorModel.symbol(n + k - 1).times(about(own[k][a])))
                    .reduce(TaylorModel.of(about(own[0][a])), TaylorModel::plus))
        .toList();
  }

  private static Range about(double value) {
    return new Range(value - Math.abs(value) * 0x1p-52, value + Math.abs(value) * 0x1p-52);
  }

  private void findImages() {
    images.clear();
    for (int i = 0; i < period(); i++) {
      Interruption.check();
      Patch patch = maps.on(forms(i));
      SmoothTree.Leaf leaf =
          maps.tree()
              .leaf(fork -> Range.of(patch.tested(fork).constant().middle()))
              .orElseThrow(
                  () ->
                      new ArithmeticException(
                          "a point of the cycle lies in no piece, or on a border"));
      images.add(patch.next(leaf));
    }
  }

  /** One round of Newton's method for each term; false once it has converged. */
  private boolean correct() {
    List<double[][]> steps = derivatives();
    List<List<TaylorModel>> misses = IntStream.range(0, period()).mapToObj(this::miss).toList();
    Inverse inverse = Squares.inverseOfOneLess(Squares.product(steps), n);
    boolean moving = false;
    for (int k = 0; k < terms[0].length; k++) {
      double[] change = new double[n];
      for (int i = 0; i < period(); i++) {
        change = Squares.plus(Squares.times(steps.get(i), change), termOf(misses.get(i), k));
      }
      Range[] first =
          inverse.times(Arrays.stream(change).mapToObj(Range::of).toArray(Range[]::new));
      change = Arrays.stream(first).mapToDouble(Range::middle).toArray();
      for (int i = 0; i < period(); i++) {
        moving |= matters(change);
        terms[i][k] = Squares.plus(terms[i][k], change);
        change = Squares.plus(Squares.times(steps.get(i), change), termOf(misses.get(i), k));
      }
    }
    return moving;
  }

  private boolean matters(double[] change) {
    return IntStream.range(0, n)
        .anyMatch(
            a ->
                Arrays.stream(terms)
                    .flatMap(Arrays::stream)
                    .allMatch(term -> Math.abs(change[a]) > CONVERGED * Math.abs(term[a])));
  }

  private double[] termOf(List<TaylorModel> forms, int term) {
    return forms.stream()
        .mapToDouble(form -> (term == 0 ? form.constant() : form.slope(n + term - 1)).middle())
        .toArray();
  }
}
