package crease.unfolding.internal;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.orbits.Estimates;
import crease.proof.Hypothesis;
import crease.proof.Problem;
import crease.proof.Reach;
import crease.proof.prose.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of {@code unfold}. */
final class UnfoldReport {
  private static final int MOST_NAMED = 8;

  private UnfoldReport() {}

  /**
   * The result where no collision was found.
   *
   * @param outside those that were found outside the range, the nearest first
   */
  static Result ofNone(ParameterLine line, List<CollisionSite> outside) {
    String reason =
        "no fixed point was found to meet a border in the range"
            + outside.stream().findFirst().map(site -> "; one does at " + where(site)).orElse("");
    Map<String, Object> fields = Problem.of(line.family(), line.box()).fields();
    fields.put("reason", reason);
    return knowingAll(
        Result.reporting(
                fields,
                () ->
                    List.of(
                        Role.NO_NEWS.of("no collision: " + line),
                        Role.TEXT.of(
                            Text.sentence(reason)
                                + " The search is in floating point and can miss one. It does not look at cycles.")))
            .withStatus(Result.Status.NEGATIVE));
  }

  /**
   * The result for one collision.
   *
   * @param others the rest of those in the range
   */
  static Result of(
      ParameterLine line,
      CollisionSite site,
      List<CollisionSite> others,
      SideVerdict below,
      SideVerdict above) {
    List<SideReport> sides =
        List.of(new SideReport("below", below, site), new SideReport("above", above, site));
    boolean anyProved = below instanceof SideVerdict.Proved || above instanceof SideVerdict.Proved;
    Map<String, Object> fields = new LinkedHashMap<>();
    List<Paragraph> text = new ArrayList<>();
    fields.put("parameter", line.parameter());
    fields.put("at", Reach.at(site.collision()));
    fields.put(
        "point",
        site.collision().point().stream().map(range -> range.middle().toDouble()).toList());
    fields.put("collisionProved", site.standing() == CollisionSite.Standing.PROVED);
    text.add(
        (anyProved ? Role.GOOD_NEWS : Role.NO_NEWS)
            .of("border collision at " + where(site) + ": " + line));
    text.add(Role.TEXT.of(collision(site)));
    if (site.meeting() instanceof Meeting.Regular regular) {
      NormalFormReport form = new NormalFormReport(line, regular);
      fields.put("normalForm", form.fields());
      text.addAll(form.paragraphs());
    } else {
      String reason = ((Meeting.Irregular) site.meeting()).reason();
      fields.put("noNormalForm", reason);
      text.add(Role.TEXT.of("There is no border-collision normal form: " + reason + "."));
    }
    for (SideReport side : sides) {
      fields.put(side.name(), side.fields());
      text.addAll(side.paragraphs());
    }
    List<Prose> theorem = anyProved ? List.of(theorem(line, site, sides)) : List.of();
    theorem.forEach(one -> text.add(Role.TEXT.of("Theorem. " + one)));
    fields.put(
        "otherCollisions",
        others.stream().map(CollisionSite::value).sorted().map(Rational::toDouble).toList());
    if (!others.isEmpty()) {
      text.add(Role.TEXT.of(others(others)));
    }
    text.add(Role.TEXT.of(caution(anyProved, sides.stream().anyMatch(SideReport::leavesSome))));
    fields.putAll(Problem.of(line.family(), line.box()).fields());
    return knowingAll(Result.reporting(fields, () -> text))
        .withTheorems(() -> theorem)
        .withStatus(anyProved ? Result.Status.DONE : Result.Status.NEGATIVE);
  }

  private static Prose theorem(ParameterLine line, CollisionSite site, List<SideReport> sides) {
    Prose theorem = Hypothesis.along(line.family(), line.box(), line.parameter());
    if (site.standing() == CollisionSite.Standing.PROVED) {
      Interval at = site.collision().at();
      Prose name = Prose.name(line.parameter());
      theorem =
          theorem.then(
              at.isPoint()
                  ? Prose.of("A fixed point lies on a border when $%s = %s$.", name, at.low())
                  : Prose.of(
                      "A fixed point lies on a border for some $%s$ between $%s$ and $%s$.",
                      name, at.low(), at.high()));
    }
    for (SideReport side : sides) {
      theorem = theorem.then(side.theorem(line.family().variables()));
    }
    return theorem;
  }

  private static Result knowingAll(Result result) {
    return result
        .knowing(
            "reason", "parameter", "at", "point", "collisionProved", "normalForm", "noNormalForm")
        .knowing("normalForm.muPositive", "below", "above", "otherCollisions")
        .knowing(
            Stream.of("below.", "above.")
                .flatMap(side -> SideReport.OPTIONAL.stream().map(side::concat))
                .toList());
  }

  private static String where(CollisionSite site) {
    return site.collision().parameter() + "=" + site.value().toShortString();
  }

  private static String collision(CollisionSite site) {
    Collision collision = site.collision();
    if (site.standing() == CollisionSite.Standing.OF_SCALE) {
      return collision.parameter()
          + " only sets the scale, so all the map's features shrink to the origin as it tends to 0.";
    }
    Interval at = collision.at();
    String when =
        at.isPoint()
            ? "is exactly " + at.low()
            : "is at some value between " + at.low() + " and " + at.high();
    return "A fixed point lies on a border at %s when %s %s (%s)."
        .formatted(
            point(site),
            collision.parameter(),
            when,
            site.standing() == CollisionSite.Standing.PROVED ? "proved" : "estimate");
  }

  private static String others(List<CollisionSite> others) {
    return others.stream()
            .limit(MOST_NAMED)
            .sorted(Comparator.comparing(CollisionSite::value))
            .map(site -> "at " + point(site) + " when " + where(site))
            .collect(
                Collectors.joining(
                    "; ",
                    "Fixed points also meet borders ",
                    others.size() > MOST_NAMED ? "; and more" : ""))
        + ". To unfold one at another value, give a range that holds it alone.";
  }

  private static String point(CollisionSite site) {
    return Estimates.shown(
        site.collision().point().stream()
            .map(ShortNumbers::decimal)
            .mapToDouble(Rational::toDouble)
            .toArray());
  }

  private static String caution(boolean anyProved, boolean anyLeft) {
    return ((anyProved ? "A verdict proves one attractor, and does not rule out others. " : "")
            + (anyLeft ? "No proof never means no chaos." : ""))
        .strip();
  }
}
