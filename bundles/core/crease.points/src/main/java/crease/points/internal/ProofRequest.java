package crease.points.internal;

import crease.base.PlugIns;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.jobs.Request;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import crease.proof.ProofOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A claim and its options as the fields of a request, and back. */
record ProofRequest(Claim claim, ProofOptions options) {
  private static final String CLAIM = "claim";
  private static final String CERTIFICATE = "certificate";
  private static final String SHORT = ProofOptions.SHORT.name();
  private static final String OPTION = "option.";

  static ProofRequest of(Request request, Claims claims) {
    Claim claim = claims.named(request.field(CLAIM));
    ProofOptions options =
        ProofOptions.of(Options.read(request.under(OPTION), claim.options()))
            .withShortestCertificate(request.fields().containsKey(SHORT));
    return new ProofRequest(
        claim,
        Boolean.parseBoolean(request.field(CERTIFICATE)) ? options.withCertificate() : options);
  }

  /** The result fields that get a column. */
  List<String> columns() {
    List<String> columns =
        new ArrayList<>(PlugIns.ask(claim, () -> List.copyOf(claim.fieldNames(options))));
    if (PlugIns.of(claim).isPresent()) {
      columns.add(Claims.TRUSTED);
    }
    return columns;
  }

  /** What was asked, and all else that the results rest on as things stand now. */
  Map<String, String> fields(MapFamily family) {
    Map<String, String> fields = new TreeMap<>();
    fields.put(CLAIM, claim.name());
    fields.put(CERTIFICATE, Boolean.toString(options.certificate()));
    if (options.shortestCertificate()) {
      fields.put(SHORT, "true");
    }
    fields.put("columns", String.join(" ", columns()));
    List<Option<?>> declared = PlugIns.ask(claim, () -> List.copyOf(claim.options()));
    options.given().written(declared).forEach((name, text) -> fields.put(OPTION + name, text));
    for (Option<?> option : declared) {
      if (!options.given().has(option)) {
        option.preset().ifPresent(text -> fields.put("preset." + option.name(), text));
      }
    }
    PlugIns.ask(claim, () -> Map.copyOf(claim.basis(family, options)))
        .forEach((name, text) -> fields.put("basis." + name, text));
    return fields;
  }
}
