package crease.cells.internal;

import crease.model.MapEnclosure;
import crease.options.Option;
import crease.proof.Budget;
import crease.proof.CellBudgets;
import crease.proof.CellRegion;
import crease.proof.ProofOptions;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import crease.proof.TrappingStrategy;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** Offers polygons, one for each recent history of an orbit, that map strictly into each other. */
@Component
public final class CellStrategy implements TrappingStrategy {
  @Override
  public String name() {
    return "cells";
  }

  @Override
  public String description() {
    return "Polygons indexed by an orbit's recent pieces; any map or box, with a certificate";
  }

  @Override
  public int rank() {
    return 200;
  }

  @Override
  public List<String> defaultCones() {
    return List.of("cone-field", "area");
  }

  @Override
  public List<Option<?>> options() {
    return CellBudgets.ALL;
  }

  @Deprecated
  @Override
  public List<Budget> budgets() {
    return Budget.among(options());
  }

  @Override
  public List<String> fieldNames() {
    return List.of(CellBudgets.CELLS);
  }

  @Override
  public TrapSearch search(MapEnclosure maps, ProofOptions options) {
    return new CellSearch(maps, options);
  }

  @Override
  public Optional<TrapOutcome.Found> shortened(
      MapEnclosure maps, CellRegion region, Predicate<CellRegion> serves) {
    return Optional.of(ShortTrap.of(maps, region, serves));
  }
}
