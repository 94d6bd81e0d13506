package crease.workbench.internal.panes;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.claims.Claim;
import crease.claims.Finding;
import crease.proof.Theorem;
import crease.proof.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a pane says first of the decision on a claim.
 *
 * @param fields of the decision's result
 * @param box whether it is about a box of parameters. The search for chaos then proves stable
 *     cycles only at the centre
 */
record Headline(String claim, boolean proved, Map<String, Object> fields, boolean box) {
  private static final String STABLE = "stable";
  private static final String ENTROPY = "entropy";

  /** The headline, and a conclusion in place of the report's own if it needs one. */
  List<Paragraph> paragraphs() {
    if (claim.equals(Claim.CHAOS)) {
      return proved ? List.of(Role.GOOD_NEWS.of(chaos())) : withoutChaos();
    }
    return List.of(proved ? Role.GOOD_NEWS.of(otherProof()) : Role.NO_NEWS.of(noOtherProof()));
  }

  private String chaos() {
    return "Chaos is proved"
        + stableCycle().filter(any -> !box).map(cycle -> ", and so is " + cycle).orElse("");
  }

  private List<Paragraph> withoutChaos() {
    Optional<String> cycle = stableCycle();
    if (cycle.isEmpty()) {
      boolean tried = !Verdict.NOT_APPLICABLE.toString().equals(fields.get("verdict"));
      return List.of(Role.NO_NEWS.of(tried ? "Undecided" : "The method does not apply"));
    }
    return List.of(
        Role.NO_NEWS.of(
            ServicePane.titled(cycle.get()) + " is proved" + (box ? " at the box's centre" : "")),
        Role.CONCLUSION.of(
            box
                ? "Chaos is neither proved nor ruled out. View > Proof: stable tries the cycle on the whole box."
                : "Chaos beside it is neither proved nor ruled out."));
  }

  private String otherProof() {
    return switch (claim) {
      case STABLE ->
          ServicePane.titled(cycle(fields)) + " is proved" + (box ? " on the whole box" : "");
      case ENTROPY -> "Positive entropy is proved";
      default -> ServicePane.titled(claim) + " is proved";
    };
  }

  private String noOtherProof() {
    return switch (claim) {
      case STABLE -> "No stable cycle is proved" + (box ? " on the whole box" : "");
      case ENTROPY -> "Positive entropy is not proved";
      default -> ServicePane.titled(claim) + " is undecided";
    };
  }

  /** The first stable cycle that was proved in the search for chaos. */
  private Optional<String> stableCycle() {
    return fields.get("stableCycles") instanceof List<?> cycles
            && !cycles.isEmpty()
            && cycles.get(0) instanceof Map<?, ?> first
        ? Optional.of(cycle(first))
        : Optional.empty();
  }

  private static String cycle(Map<?, ?> fields) {
    return fields.get(Finding.Valid.PERIOD) instanceof Number period
        ? Theorem.stableCycle(period.intValue())
        : "a stable cycle";
  }
}
