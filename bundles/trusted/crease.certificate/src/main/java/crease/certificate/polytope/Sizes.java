package crease.certificate.polytope;

import crease.exact.Rational;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** How each cell measures what grows. */
@ProviderType
public sealed interface Sizes {
  /** How many Lyapunov exponents are at least the logarithm of the rate, if sizes grow. */
  int expanding();

  /**
   * A vector v has the size sqrt(v^T Q v), where that is real.
   *
   * @param expanding how many positive directions each form has at least
   * @param forms a symmetric matrix Q for each cell
   */
  record Forms(int expanding, List<List<Row>> forms) implements Sizes {
    public Forms {
      forms = forms.stream().<List<Row>>map(List::copyOf).toList();
    }
  }

  /** A set has the size of its volume times the cell's weight. */
  record Volumes(List<Rational> weights) implements Sizes {
    public Volumes {
      weights = List.copyOf(weights);
    }

    @Override
    public int expanding() {
      return 1;
    }
  }
}
