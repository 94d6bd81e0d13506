package crease.cells.internal;

import crease.model.MapEnclosure;
import crease.proof.Budget;
import crease.proof.ProofOptions;
import crease.proof.TrapSearch;
import crease.proof.TrappingStrategy;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Offers polygons, one for each recent history of an orbit, that map strictly into each other. */
@Component
public final class CellStrategy implements TrappingStrategy {
  static final String CELLS = "cells";

  static final Budget MAX_CELLS =
      new Budget("max-cells", "the most cells in a region", 4000, 1, 100_000);
  static final Budget MAX_HISTORY =
      new Budget("max-history", "the most symbols that a cell remembers", 1024, 2, 65_536);
  static final Budget MAX_REGIONS =
      new Budget("max-regions", "the most regions tried about one attractor", 40, 1, 10_000);
  static final Budget MAX_ATTRACTORS =
      new Budget("max-attractors", "the most attractors tried", 2, 1, 10_000);
  static final Budget MAX_STARTS =
      new Budget("max-starts", "how many orbits look for an attractor", 24, 0, 1_000_000);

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
  public List<Budget> budgets() {
    return List.of(MAX_CELLS, MAX_HISTORY, MAX_REGIONS, MAX_ATTRACTORS, MAX_STARTS);
  }

  @Override
  public List<String> fieldNames() {
    return List.of(CELLS);
  }

  @Override
  public TrapSearch search(MapEnclosure maps, ProofOptions options) {
    return new CellSearch(maps, options);
  }
}
