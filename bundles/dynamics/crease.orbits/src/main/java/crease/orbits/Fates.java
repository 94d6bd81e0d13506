package crease.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Tells what became of the orbits of a search that found no chaotic attractor. */
public final class Fates {
  private final ToIntFunction<Orbit.Fate> counts;
  private final List<String> clauses = new ArrayList<>();

  private Fates(ToIntFunction<Orbit.Fate> counts) {
    this.counts = counts;
  }

  /**
   * The reason that a search for a proof gives.
   *
   * @param counts how many orbits had each fate
   * @param box whether the orbits were those of the middle of a box
   * @param partial whether only some of the map's pieces were known
   */
  public static String noneChaotic(ToIntFunction<Orbit.Fate> counts, boolean box, boolean partial) {
    Fates fates = new Fates(counts);
    fates.tell(Orbit.Fate.CYCLE, "settled on a stable cycle");
    fates.tell(Orbit.Fate.REGULAR, "settled on regular motion");
    // Where only some pieces are known, most orbits that leave them began outside.
    if (!partial || fates.clauses.isEmpty()) {
      fates.tell(Orbit.Fate.ESCAPES, partial ? "left the pieces that were found" : "escaped");
    }
    fates.tell(Orbit.Fate.UNDEFINED, "left the domain of a formula");
    fates.tell(Orbit.Fate.UNRESOLVED, "had not settled");
    if (fates.clauses.isEmpty()) {
      return "no orbit was followed to an attractor (try --from or --max-starts)";
    }
    return "no chaotic attractor was seen"
        + (box ? " in the middle of the box" : "")
        + ": of the orbits followed in floating point, "
        + String.join(" and ", fates.clauses)
        + " (an estimate; try --from or --max-starts)";
  }

  private void tell(Orbit.Fate fate, String words) {
    if (counts.applyAsInt(fate) > 0) {
      clauses.add(counts.applyAsInt(fate) + " " + words);
    }
  }
}
