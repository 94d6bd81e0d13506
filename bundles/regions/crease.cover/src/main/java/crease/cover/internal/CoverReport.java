package crease.cover.internal;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Result;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.cover.Atlas;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.Fate;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.proof.Problem;
import crease.proof.ProofResult;
import crease.proof.Theorem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The results of {@code cover} and of {@code check FOLDER}. What is proved is rounded down.
 *
 * @param statements one for each claim; the fields that do not name a claim are of the first
 */
record CoverReport(List<Statement> statements, Optional<Atlas> atlas) {
  /** The fields that only some coverings have. */
  private static final List<String> OCCASIONAL =
      List.of(
          ("rate exponentBound expanding formulas where wholeRegion unprovedVolume volumes"
                  + " claims periods")
              .split(" "));

  /** The other fields that the check of a folder may have, of which an invalid one has few. */
  private static final List<String> OF_A_CHECK =
      List.of(
          ("reason proves familyChecked familyFromFolder finished provedVolume totalVolume boxes"
                  + " provedShare wholeBox resolution claim map parameters "
                  + Claims.TRUSTED)
              .split(" "));

  private static final int FIELD_DIGITS = 30;

  /**
   * What a certificate of chaos shows without condition 5. With any other claim, a shortfall is a
   * fault.
   */
  private static final String EXPONENT = "exponent";

  static CoverReport of(Covering covering, MapFamily family, Checkers checkers) {
    return new CoverReport(
        List.of(new Statement(covering, family, checkers, false)), Optional.empty());
  }

  static CoverReport of(Atlas atlas, MapFamily family, Checkers checkers) {
    return new CoverReport(
        Stream.of(atlas.chaos(), atlas.stable())
            .map(covering -> new Statement(covering, family, checkers, true))
            .toList(),
        Optional.of(atlas));
  }

  static Result of(Audit.Invalid invalid) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("valid", false);
    fields.put("certificates", invalid.certificates());
    fields.put("reason", invalid.reason());
    return Result.reporting(
            fields,
            () ->
                List.of(
                    Role.BAD_NEWS.of("invalid: " + invalid.reason()),
                    Role.TEXT.of(
                        "An invalid covering proves nothing, for its claim or against it.")))
        .knowing(OF_A_CHECK)
        .knowing(OCCASIONAL)
        .withStatus(Result.Status.NEGATIVE);
  }

  /**
   * The result of {@code cover}. If only part of the box is proved, it ends with what to do next
   * instead of the theorem.
   */
  Result ofRun() {
    List<Paragraph> report = new ArrayList<>();
    report.add(Role.VERBATIM.of(String.join("\n", headings(Statement::table))));
    region().ifPresent(report::add);
    List<Statement> settled =
        statements.stream().filter(one -> one.isComplete() || one.covering().boxes() == 0).toList();
    settled.stream().map(Statement::paragraph).forEach(report::add);
    if (settled.size() < statements.size()) {
      report.add(
          Role.CONCLUSION.of(
              "A finer --resolution refines the open part; check verifies the folder."));
    }
    return named(Result.reporting(fields(), () -> report));
  }

  Result ofCheck(Audit.Valid valid) {
    long certificates = coverings().mapToLong(Covering::boxes).sum() + valid.exponentOnly();
    String proves = valid.exponentOnly() == 0 ? weakestClaim() : EXPONENT;
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("valid", true);
    fields.put("certificates", certificates);
    if (certificates > 0) {
      fields.put("proves", proves);
    }
    fields.put("familyChecked", true);
    fields.put("familyFromFolder", valid.ownFamily());
    fields.put("finished", valid.finished());
    fields.putAll(fields());
    List<Paragraph> report = new ArrayList<>();
    report.add(Checkers.headline(certificates, valid.exponentOnly(), proves, first().claim()));
    headings(Statement::heading).stream().map(Role.NOTE::of).forEach(report::add);
    region().ifPresent(report::add);
    statements.stream().map(Statement::paragraph).forEach(report::add);
    remarks(valid).stream().map(Role.TEXT::of).forEach(report::add);
    return named(Result.reporting(fields, () -> report)).knowing(OF_A_CHECK);
  }

  private Stream<Covering> coverings() {
    return statements.stream().map(Statement::covering);
  }

  private Covering first() {
    return statements.get(0).covering();
  }

  /** As for a file of many certificates, it is the last that has any. */
  private String weakestClaim() {
    return coverings().filter(one -> one.boxes() > 0).reduce(first(), (one, next) -> next).claim();
  }

  /** The heading of each claim, and for an atlas that of their overlap. */
  private List<String> headings(Function<Statement, String> heading) {
    List<String> headings = new ArrayList<>(statements.stream().map(heading).toList());
    if (atlas.isPresent()) {
      headings.add(
          "proved both: a volume of %s, which is counted in each"
              .formatted(Statement.decimal(both(), Statement.DIGITS).toPlainString()));
    }
    return headings;
  }

  private Rational both() {
    return first().totalVolume().times(atlas.map(Atlas::both).orElse(Rational.ZERO));
  }

  private Optional<Paragraph> region() {
    return first().region().map(statements.get(0)::about);
  }

  private Result named(Result result) {
    Checkers checkers = statements.get(0).checkers();
    return Checkers.naming(coverings().map(one -> checkers.of(one.format())).toList(), result)
        .withTheorems(() -> statements.stream().flatMap(one -> one.theorem().stream()).toList())
        .knowing(OCCASIONAL);
  }

  private Map<String, Object> fields() {
    Covering covering = first();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("provedVolume", Statement.decimal(covering.provedVolume(), FIELD_DIGITS));
    fields.put("totalVolume", Statement.decimal(covering.totalVolume(), FIELD_DIGITS));
    fields.put("boxes", covering.boxes());
    fields.put("provedShare", covering.share(Fate.PROVED).toString());
    fields.put("wholeBox", covering.isWhole());
    if (covering.region().isPresent()) {
      fields.put("where", covering.region().get().toString());
      fields.put("wholeRegion", covering.isWholeRegion());
      fields.put("unprovedVolume", statements.get(0).unprovedVolume(FIELD_DIGITS));
    }
    if (covering.exponentBound().isPresent()) {
      fields.put("rate", covering.rate().orElseThrow().toString());
      fields.put("exponentBound", covering.exponentBound().get());
      fields.put(ProofResult.EXPANDING, covering.expanding());
    }
    coverings()
        .filter(one -> one.claim().equals(Atlas.STABLE))
        .forEach(stable -> fields.putAll(cycleFields(stable)));
    fields.put("resolution", covering.resolution().toString());
    fields.put("claim", coverings().map(Covering::claim).collect(Collectors.joining(",")));
    fields.putAll(Problem.fields(covering.family(), covering.whole()));
    Theorem.formulas(statements.get(0).family()).ifPresent(text -> fields.put("formulas", text));
    return fields;
  }

  private Map<String, Object> cycleFields(Covering stable) {
    Rational chaos = atlas.map(one -> one.chaos().provedVolume()).orElse(Rational.ZERO);
    Map<String, Object> volumes = new LinkedHashMap<>();
    volumes.put(Claim.CHAOS, Statement.decimal(chaos, FIELD_DIGITS));
    volumes.put(Atlas.STABLE, Statement.decimal(stable.provedVolume(), FIELD_DIGITS));
    volumes.put("both", Statement.decimal(both(), FIELD_DIGITS));
    Map<String, Object> boxes = new LinkedHashMap<>();
    coverings().forEach(one -> boxes.put(one.claim(), one.boxes()));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("volumes", volumes);
    fields.put("claims", boxes);
    fields.put("periods", stable.periods());
    return fields;
  }

  private static List<String> remarks(Audit.Valid valid) {
    List<String> remarks = new ArrayList<>();
    if (valid.exponentOnly() > 0) {
      remarks.add(
          "Not counted as proved: the boxes whose certificates do not meet condition 5. "
              + Theorem.NO_SENSITIVITY
              + " Repeat the command that made the covering to take them up again.");
    }
    remarks.add(
        "Checked: every certificate, that it holds the family's maps on its box, that the boxes"
            + " lie in the whole and do not overlap, and their volume."
            + (valid.covering().region().isPresent()
                ? " Also, that no box which is left out as outside holds a point of the region."
                : ""));
    if (valid.ownFamily()) {
      remarks.add(
          "Not checked: that the map file in request.json is the family you mean. The theorem"
              + " is of that file, whatever it calls itself; read it, or give yours with --map.");
    }
    if (!valid.finished()) {
      remarks.add(
          "A run has begun a further level, which is neither checked nor counted; repeat its command to finish it.");
    }
    return remarks;
  }
}
