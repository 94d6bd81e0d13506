package crease.proof;

import crease.exact.Point;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to look for a proof. Immutable: start from {@link #defaults} and derive. */
public final class ProofOptions {
  /** The method that tries every installed pairing of strategies. */
  public static final String AUTO = "auto";

  private String method = AUTO;
  private Optional<String> cone = Optional.empty();
  private Map<String, Long> budgets = Map.of();
  private List<Point> starts = List.of();
  private boolean refine;
  private boolean certificate;

  private ProofOptions() {}

  /** Any method, preset budgets, and the first proof found. */
  public static ProofOptions defaults() {
    return new ProofOptions();
  }

  /** Uses the named trapping strategy, or {@link #AUTO}. */
  public ProofOptions withMethod(String name) {
    return changed(copy -> copy.method = name);
  }

  /** Uses the named cone strategy alone. */
  public ProofOptions withCone(String name) {
    return changed(copy -> copy.cone = Optional.of(name));
  }

  /** Leaves the cones to each method's own strategies. */
  public ProofOptions withAnyCone() {
    return changed(copy -> copy.cone = Optional.empty());
  }

  /** Sets the {@link Budget} of this name. */
  public ProofOptions withBudget(String name, long value) {
    Map<String, Long> all = new TreeMap<>(budgets);
    all.put(name, value);
    return changed(copy -> copy.budgets = Collections.unmodifiableMap(all));
  }

  /** Goes on after the first proof, for as long as the bound improves. */
  public ProofOptions withRefinement() {
    return changed(copy -> copy.refine = true);
  }

  /** Looks for an attractor from this point too, before the strategy's own starting points. */
  public ProofOptions withStart(Point start) {
    List<Point> all = Stream.concat(starts.stream(), Stream.of(start)).toList();
    return changed(copy -> copy.starts = all);
  }

  /** Looks for an attractor from these points, in place of those given before. */
  public ProofOptions withStarts(List<Point> points) {
    return changed(copy -> copy.starts = List.copyOf(points));
  }

  /** Accepts only a proof that comes with a certificate. */
  public ProofOptions withCertificate() {
    return changed(copy -> copy.certificate = true);
  }

  public String method() {
    return method;
  }

  public Optional<String> cone() {
    return cone;
  }

  /** The budgets that were set, by name. */
  public Map<String, Long> budgets() {
    return budgets;
  }

  /**
   * The value set for a budget, or its preset.
   *
   * @throws BadInputException if the value set is out of range
   */
  public int limit(Budget budget) {
    Long value = budgets.get(budget.name());
    return value == null ? budget.preset() : budget.check(value);
  }

  public List<Point> starts() {
    return starts;
  }

  public boolean certificate() {
    return certificate;
  }

  public boolean refine() {
    return refine;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof ProofOptions other && parts().equals(other.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(method, cone, budgets, starts, refine, certificate);
  }

  private ProofOptions changed(Consumer<ProofOptions> change) {
    ProofOptions copy = new ProofOptions();
    copy.method = method;
    copy.cone = cone;
    copy.budgets = budgets;
    copy.starts = starts;
    copy.refine = refine;
    copy.certificate = certificate;
    change.accept(copy);
    return copy;
  }
}
