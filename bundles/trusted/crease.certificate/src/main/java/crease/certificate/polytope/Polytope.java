package crease.certificate.polytope;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /** The polytope that this is a part of. Its faces are shared, and not copied. */
  private final @Nullable Polytope whole;

  private final List<Inequality> furtherFaces;
  private final Work work;

  private Polytope(
      int dimension, @Nullable Polytope whole, List<Inequality> furtherFaces, Work work) {
    this.dimension = dimension;
    this.whole = whole;
    this.furtherFaces = furtherFaces;
    this.work = work;
  }

  /** The polytope of some inequalities, whose tests are charged to some work. */
  public static Polytope of(int dimension, List<Row> faces, Work work) {
    return new Polytope(
        dimension, null, faces.stream().map(face -> Inequality.of(face, work)).toList(), work);
  }

  /** Whether a function is shown to be at least 0 all over this. */
  public boolean satisfies(Row function) {
    return satisfies(Inequality.of(function, work));
  }

  Polytope and(List<Inequality> more) {
    return new Polytope(dimension, this, more, work);
  }

  boolean satisfies(Inequality function) {
    List<Inequality> faces = faces();
    return new Guesses(dimension, faces, work)
        .toBound(function)
        .anyMatch(guess -> sign(function, faces, guess) >= 0);
  }

  /** Whether each of some functions is shown to be above 0 all over this. */
  boolean satisfiesStrictly(Stream<Inequality> functions) {
    List<Inequality> faces = faces();
    Guesses guesses = new Guesses(dimension, faces, work);
    return functions.allMatch(
        function -> guesses.toBound(function).anyMatch(guess -> sign(function, faces, guess) > 0));
  }

  /** Whether this is shown to have no point. Only on the empty set is 0 above 0. */
  public boolean isEmpty() {
    List<Inequality> faces = faces();
    return new Guesses(dimension, faces, work)
        .toContradict()
        .anyMatch(guess -> sign(Inequality.zero(dimension), faces, guess) > 0);
  }

  private List<Inequality> faces() {
    Deque<List<Inequality>> parts = new ArrayDeque<>();
    for (Polytope part = this; part != null; part = part.whole) {
      parts.push(part.furtherFaces);
    }
    List<Inequality> faces = new ArrayList<>();
    parts.forEach(faces::addAll);
    work.spend(faces.size(), 1);
    return faces;
  }

  /** The sign of a lower bound on a function. */
  private int sign(Inequality function, List<Inequality> faces, Guesses.Multiples guess) {
    Inequality rest = Inequality.zero(dimension).plus(guess.own().max(BigInteger.ONE), function);
    for (Guesses.Multiple multiple : guess.ofFaces()) {
      rest = rest.plus(multiple.factor().max(BigInteger.ZERO).negate(), faces.get(multiple.face()));
    }
    return rest.leastOnCube().signum();
  }
}
