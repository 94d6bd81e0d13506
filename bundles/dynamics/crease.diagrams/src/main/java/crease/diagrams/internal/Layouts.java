package crease.diagrams.internal;

import crease.model.MapFamily;

/** The names of the layouts of tables. */
public final class Layouts {
  private Layouts() {}

  /** Version 1 has the columns x and y. Version 2, for formulas, has one for each variable. */
  public static String of(String table, MapFamily family) {
    return "crease-" + table + (family.equations().isEmpty() ? "-1" : "-2");
  }
}
