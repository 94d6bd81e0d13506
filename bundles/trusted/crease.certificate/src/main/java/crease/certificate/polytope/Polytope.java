package crease.certificate.polytope;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * The part of the cube [-1, 1]^n where some inequalities hold. Each answer {@code true} is proved;
 * {@code false} may also mean that no proof was found. For one thread.
 *
 * <p>All proofs are of one kind. Take a positive multiple of a function, and subtract multiples of
 * the inequalities, none of them negative. If the rest is at least 0 on the whole cube, the
 * function is at least 0 on the polytope. The multiples are guesses, and a bad guess only loses the
 * proof.
 */
public final class Polytope {
  private final int dimension;
  private final List<Inequality> faces;
  private final Work work;
  private final Guesses guesses;

  Polytope(int dimension, List<Inequality> faces, Work work) {
    this.dimension = dimension;
    this.faces = faces;
    this.work = work;
    this.guesses = new Guesses(dimension, faces, work);
  }

  /** The polytope of some inequalities, whose tests are charged to some work. */
  public static Polytope of(int dimension, List<Row> faces, Work work) {
    return new Polytope(dimension, faces.stream().map(Inequality::of).toList(), work);
  }

  /** Whether a function is shown to be at least 0 all over this. */
  public boolean satisfies(Row function) {
    return satisfies(Inequality.of(function));
  }

  Polytope and(List<Inequality> more) {
    return new Polytope(dimension, Stream.concat(faces.stream(), more.stream()).toList(), work);
  }

  boolean satisfies(Inequality function) {
    return guesses.toBound(function).anyMatch(guess -> sign(function, guess) >= 0);
  }

  boolean satisfiesStrictly(Inequality function) {
    return guesses.toBound(function).anyMatch(guess -> sign(function, guess) > 0);
  }

  /** Only on the empty set is 0 above 0. */
  boolean isEmpty() {
    return guesses.toContradict().anyMatch(guess -> sign(Inequality.zero(dimension), guess) > 0);
  }

  /** The sign of a lower bound on a function. */
  private int sign(Inequality function, Guesses.Multiples guess) {
    Inequality rest = Inequality.zero(dimension).plus(guess.own().max(BigInteger.ONE), function);
    for (Guesses.Multiple multiple : guess.ofFaces()) {
      rest = rest.plus(multiple.factor().max(BigInteger.ZERO).negate(), faces.get(multiple.face()));
    }
    return rest.leastOnCube().signum();
  }
}
