package crease.jobs.internal;

import static crease.proof.ProofOptions.COMMON;

import crease.base.BadInputException;
import crease.jobs.Request;
import crease.options.Option;
import crease.options.Options;
import crease.proof.ProofOptions;
import crease.proof.Strategy;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Proof options as the fields of a request, which are named as on the command line. */
final class OptionFields {

  private static final String OF_A_STRATEGY = "budget.";
  private static final String CERTIFICATE = "certificate";

  private OptionFields() {}

  /** Presets are written out, so that a change of configuration cannot change a resumed run. */
  static Map<String, String> of(ProofOptions options, List<Strategy> strategies) {
    Map<String, String> fields =
        new TreeMap<>(options.given().only(COMMON).withPresets(COMMON).written(COMMON));
    List<Option<?>> declared = declaredBy(strategies);
    Options values = options.others().only(declared).withPresets(declared);
    for (Option<?> option : declared) {
      // 1e3 and 1000 ask for the same work.
      if (option.range().isPresent() && values.has(option)) {
        values =
            values.with(option.name(), values.all(option).stream().map(String::valueOf).toList());
      }
    }
    values.written(declared).forEach((name, text) -> fields.put(OF_A_STRATEGY + name, text));
    if (options.certificate()) {
      fields.put(CERTIFICATE, "true");
    }
    return fields;
  }

  /** Reads the options of a request. {@code declared} holds the options of the strategies. */
  static ProofOptions parse(Request request, List<Option<?>> declared) {
    String method = request.field(ProofOptions.METHOD.name());
    try {
      Options common = Options.read(request.fields(), COMMON).only(COMMON);
      ProofOptions options =
          ProofOptions.of(common)
              .withMethod(method)
              .with(Options.read(request.under(OF_A_STRATEGY), declared));
      return request.fields().containsKey(CERTIFICATE) ? options.withCertificate() : options;
    } catch (BadInputException e) {
      throw new BadInputException("the request is damaged: " + e.getMessage(), e);
    }
  }

  private static List<Option<?>> declaredBy(List<Strategy> strategies) {
    return strategies.stream().flatMap(strategy -> strategy.options().stream()).toList();
  }
}
