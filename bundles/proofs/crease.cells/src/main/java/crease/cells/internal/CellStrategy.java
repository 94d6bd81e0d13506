package crease.cells.internal;

import crease.model.MapEnclosure;
import crease.options.Option;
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

  static final Option<Integer> MAX_CELLS =
      Option.whole("max-cells", "the most cells in a region", 1, 100_000).preset(4000);
  static final Option<Integer> MAX_HISTORY =
      Option.whole("max-history", "the most symbols that a cell remembers", 2, 65_536).preset(1024);
  static final Option<Integer> MAX_REGIONS =
      Option.whole("max-regions", "the most regions tried about one attractor", 1, 10_000)
          .preset(40);
  static final Option<Integer> MAX_ATTRACTORS =
      Option.whole("max-attractors", "the most attractors tried", 1, 10_000).preset(2);
  static final Option<Integer> MAX_STARTS =
      Option.whole("max-starts", "how many orbits look for an attractor", 0, 1_000_000).preset(24);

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
    return List.of(MAX_CELLS, MAX_HISTORY, MAX_REGIONS, MAX_ATTRACTORS, MAX_STARTS);
  }

  @Deprecated
  @Override
  public List<Budget> budgets() {
    return Budget.among(options());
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
