package crease.unfolding.internal;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Text;
import crease.proof.Reach;
import crease.proof.Theorem;
import crease.proof.Verdict;
import crease.proof.prose.Prose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The fields and the text of one side.
 *
 * @param name "below" or "above"
 */
record SideReport(String name, SideVerdict side, CollisionSite site) {
  /** Those that a side has only sometimes. */
  static final List<String> OPTIONAL =
      List.of("period", "exponentBound", "unbounded", "stop", "seen");

  Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (side instanceof SideVerdict.Proved proved) {
      fields.put("verdict", proved.goal().verdict());
      fields.putAll(proved.reach().fields());
      proved.goal().period().ifPresent(period -> fields.put("period", period));
      proved.exponentBound().ifPresent(bound -> fields.put("exponentBound", bound));
      fields.put("boxes", proved.links().size());
      fields.put("stop", proved.stop().kind());
      fields.put("reason", proved.stop().reason());
    } else {
      fields.put("verdict", Verdict.UNDECIDED.toString());
      fields.put("until", Reach.at(site.collision()).get(name.equals("above") ? 0 : 1));
      fields.put("boxes", 0);
      fields.put("reason", ((SideVerdict.Undecided) side).reason());
    }
    if (!seen().isEmpty()) {
      fields.put("seen", seen());
    }
    return fields;
  }

  List<Paragraph> paragraphs() {
    String others = String.join(", and on ", seen());
    if (!(side instanceof SideVerdict.Proved proved)) {
      return List.of(
          Role.TEXT.of(
              title()
                  + "undecided. "
                  + Text.sentence(((SideVerdict.Undecided) side).reason())
                  + (others.isEmpty() ? "" : " Orbits settle on " + others + " (estimate).")));
    }
    return List.of(
        Role.TEXT.of(
            title()
                + proved.goal().period().map(Theorem::stableCycle).orElse(proved.goal().verdict())
                + " is proved for "
                + proved.reach().values()
                + proved
                    .exponentBound()
                    .map(bound -> ", with a Lyapunov exponent of at least " + bound.toPlainString())
                    .orElse("")
                + ". "
                + extent(proved)
                + (others.isEmpty() ? "" : " Other orbits settle on " + others + " (estimate).")));
  }

  /** What is proved on this side, as a part of the theorem. */
  Prose theorem(List<String> variables) {
    if (!(side instanceof SideVerdict.Proved proved)) {
      return Prose.EMPTY;
    }
    Prose values = proved.reach().values();
    return proved
        .goal()
        .period()
        .map(
            period ->
                Prose.of("For %s, %s.", values, Theorem.attracts(Theorem.stableCycle(period))))
        .orElseGet(
            () ->
                Prose.of("For %s there is %s", values, Theorem.trap(""))
                    .then(Theorem.orbits(variables, proved.exponentBound().orElseThrow())));
  }

  /** Whether it leaves some of the range without a verdict. */
  boolean leavesSome() {
    return !(side instanceof SideVerdict.Proved proved) || !proved.stop().kind().equals("range");
  }

  private static String extent(SideVerdict.Proved proved) {
    if (proved.reach().unbounded()) {
      return "These maps differ only in scale, so one proof serves them all.";
    }
    int boxes = proved.links().size();
    return "That takes "
        + boxes
        + (boxes == 1 ? " box" : " boxes")
        + ". It stops because "
        + proved.stop().reason()
        + ".";
  }

  private String title() {
    return name.equals("above") ? "Above: " : "Below: ";
  }

  private List<String> seen() {
    return side.seen().stream().map(SeenAttractor::name).distinct().toList();
  }
}
