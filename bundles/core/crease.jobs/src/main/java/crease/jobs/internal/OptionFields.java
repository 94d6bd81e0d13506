package crease.jobs.internal;

import crease.base.BadInputException;
import crease.exact.Point;
import crease.exact.Rational;
import crease.jobs.Request;
import crease.proof.Budget;
import crease.proof.ProofOptions;
import crease.proof.Strategy;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Proof options as the fields of a request, which are named as on the command line. */
final class OptionFields {
  private static final String METHOD = "method";
  private static final String CONE = "cone";
  private static final String FROM = "from";
  private static final String BUDGET = "budget.";

  private OptionFields() {}

  /** Presets are written out, so that a change of configuration cannot change a resumed run. */
  static Map<String, String> of(ProofOptions options, List<Strategy> strategies) {
    Map<String, String> fields = new TreeMap<>(Map.of(METHOD, options.method()));
    options.cone().ifPresent(cone -> fields.put(CONE, cone));
    if (!options.starts().isEmpty()) {
      fields.put(
          FROM,
          options.starts().stream().map(p -> p.x() + "," + p.y()).collect(Collectors.joining(" ")));
    }
    for (Strategy strategy : strategies) {
      for (Budget budget : strategy.budgets()) {
        fields.put(BUDGET + budget.name(), Integer.toString(options.limit(budget)));
      }
    }
    if (options.certificate()) {
      fields.put("certificate", "true");
    }
    return fields;
  }

  static ProofOptions parse(Request request) {
    ProofOptions options = ProofOptions.defaults().withMethod(request.field(METHOD));
    try {
      for (Map.Entry<String, String> field : request.fields().entrySet()) {
        options = with(options, field.getKey(), field.getValue());
      }
    } catch (NumberFormatException e) {
      throw new BadInputException("the request is damaged: " + e.getMessage(), e);
    }
    return options;
  }

  private static ProofOptions with(ProofOptions options, String name, String value) {
    if (name.startsWith(BUDGET)) {
      return options.withBudget(name.substring(BUDGET.length()), Long.parseLong(value));
    }
    return switch (name) {
      case CONE -> options.withCone(value);
      case FROM -> withStarts(options, value);
      case "certificate" -> options.withCertificate();
      default -> options;
    };
  }

  private static ProofOptions withStarts(ProofOptions options, String starts) {
    ProofOptions all = options;
    for (String start : starts.split(" ", -1)) {
      int comma = Math.max(0, start.indexOf(','));
      all =
          all.withStart(
              Point.of(number(start, 0, comma), number(start, comma + 1, start.length())));
    }
    return all;
  }

  /** Written out in full, a typed number may be longer than was typed. */
  private static Rational number(String text, int from, int to) {
    return Rational.parse(text.substring(Math.min(from, to), to), 10 * Rational.TYPED_LIMIT);
  }
}
