package crease.proof;

import crease.options.Option;
import java.util.List;

/** The options and the result field that the searches for cells share, in the plane and beyond. */
public final class CellBudgets {
  /** The field that says how many cells a region has. */
  public static final String CELLS = "cells";

  public static final Option<Integer> MAX_CELLS =
      Option.whole("max-cells", "the most cells in a trapping region", 1, 100_000).preset(4000);
  public static final Option<Integer> MAX_HISTORY =
      Option.whole(
              "max-history",
              "the longest word of past pieces by which cells are told apart",
              2,
              65_536)
          .preset(1024);
  public static final Option<Integer> MAX_REGIONS =
      Option.whole(
              "max-regions", "the most trapping regions to try around one attractor", 1, 10_000)
          .preset(40);
  public static final Option<Integer> MAX_ATTRACTORS =
      Option.whole("max-attractors", "the most attractors to try", 1, 10_000).preset(2);
  public static final Option<Integer> MAX_STARTS =
      Option.whole(
              "max-starts",
              "how many orbits to start in search of an attractor, besides --from",
              0,
              1_000_000)
          .preset(24);

  public static final List<Option<?>> ALL =
      List.of(MAX_CELLS, MAX_HISTORY, MAX_REGIONS, MAX_ATTRACTORS, MAX_STARTS);

  private CellBudgets() {}
}
