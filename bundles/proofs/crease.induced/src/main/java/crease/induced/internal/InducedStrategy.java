package crease.induced.internal;

import crease.induced.InducedMap;
import crease.induced.Omega;
import crease.induced.OmegaSearch;
import crease.model.MapEnclosure;
import crease.model.PiecewiseMap;
import crease.model.Reduction;
import crease.options.Option;
import crease.proof.Budget;
import crease.proof.ProofOptions;
import crease.proof.ReturnRegion;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import crease.proof.TrappingStrategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Offers Omega, in the coordinates of the map's normal form, as a region that orbits return to. */
@Component(property = "crease.method=induced")
public final class InducedStrategy implements TrappingStrategy {
  @Override
  public String name() {
    return "induced";
  }

  @Override
  public String description() {
    return "Glendinning and Simpson's trapping region for the induced map (steps 1 and 2)";
  }

  @Override
  public int rank() {
    return 100;
  }

  @Override
  public List<String> defaultCones() {
    return List.of("fixed-points");
  }

  @Override
  public boolean certifies() {
    return false;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OmegaSearch.P_LIMIT, OmegaSearch.Q_LIMIT);
  }

  @Deprecated
  @Override
  public List<Budget> budgets() {
    return Budget.among(options());
  }

  @Override
  public List<String> fieldNames() {
    return OmegaReport.FIELDS;
  }

  @Override
  public TrapSearch search(MapEnclosure maps, ProofOptions options) {
    return TrapSearch.once(trap(maps, options));
  }

  private static TrapOutcome trap(MapEnclosure maps, ProofOptions options) {
    Optional<PiecewiseMap> map = maps.single();
    if (map.isEmpty()) {
      return new TrapOutcome.NotApplicable(
          maps.within().isEmpty()
              ? "the induced map needs a single map, not a box"
              : "the induced map needs a map of two half-planes, with rational coefficients");
    }
    Reduction reduction = Reduction.of(map.get());
    if (reduction instanceof Reduction.Irreducible none) {
      return new TrapOutcome.NotApplicable(
          "the induced map needs a normal form with mu = 1, but " + none.reason());
    }
    return trap((Reduction.Reduced) reduction, options);
  }

  private static TrapOutcome trap(Reduction.Reduced reduced, ProofOptions options) {
    Optional<String> unmet = InducedMap.unmetAssumption(reduced.form());
    if (unmet.isPresent()) {
      String swap = reduced.left() == 0 ? "" : ", once L and R are swapped to make mu positive";
      return new TrapOutcome.NotApplicable(unmet.get() + swap);
    }
    OmegaSearch search = OmegaSearch.run(InducedMap.of(reduced.form()), options);
    OmegaReport report = new OmegaReport(reduced, search, options.get(OmegaSearch.Q_LIMIT));
    return search
        .omega()
        .<TrapOutcome>map(omega -> new TrapOutcome.Found(region(reduced, omega), report.findings()))
        .orElseGet(() -> new TrapOutcome.Stopped(report.reason(), report.findings()));
  }

  private static ReturnRegion region(Reduction.Reduced reduced, Omega omega) {
    List<ReturnRegion.Word> words = new ArrayList<>();
    for (Omega.Word word : omega.words()) {
      List<Integer> pieces = new ArrayList<>(Collections.nCopies(word.p(), reduced.left()));
      pieces.addAll(Collections.nCopies(word.q(), 1 - reduced.left()));
      words.add(new ReturnRegion.Word(word.toString(), pieces));
    }
    return new ReturnRegion(reduced.coordinates(), omega.polygon(), words);
  }
}
