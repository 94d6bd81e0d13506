package crease.certificate.polytope;

import java.util.List;

/**
 * How each cell measures what grows: by a quadratic form Q, on flat sets along which Q is positive.
 * A segment with the vector v has the size sqrt(v^T Q v), and that sets the sizes of areas and
 * volumes.
 *
 * @param order the dimension of those sets: 1 for lengths, 2 for areas, and so on
 * @param directions how many positive directions each form has at least
 * @param forms a symmetric matrix Q for each cell
 */
public record Sizes(int order, int directions, List<List<Row>> forms) {
  public Sizes {
    forms = forms.stream().<List<Row>>map(List::copyOf).toList();
  }

  /** How many Lyapunov exponents are at least the logarithm of the rate, if sizes grow. */
  public int expanding() {
    return directions - order + 1;
  }
}
