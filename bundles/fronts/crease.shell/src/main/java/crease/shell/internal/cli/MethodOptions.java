package crease.shell.internal.cli;

import crease.proof.Budget;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that steer a proof: the strategies, and one option for each of their budgets. */
public final class MethodOptions implements DynamicOptions {
  private final Map<Budget, OptionSpec> budgets = new LinkedHashMap<>();
  private @Nullable Prover prover;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "How to find a trapping region; 'methods' lists them. auto tries each.")
  private @Nullable String method;

  @Option(
      names = "--cone",
      paramLabel = "CONE",
      description = "How to find the cones, in place of the method's own way.")
  private @Nullable String cone;

  @Option(
      names = "--from",
      paramLabel = "X,Y",
      description = "A point from which to look for an attractor first; may be repeated.")
  private List<String> starts = new ArrayList<>();

  @Override
  public void addTo(CommandSpec command, Services services) {
    prover = services.prover().find().orElse(null);
    for (Budget budget : prover == null ? List.<Budget>of() : prover.budgets()) {
      String name = "--" + budget.name();
      if (!command.optionsMap().containsKey(name)) {
        String description = budget.description().replace("%", "%%");
        OptionSpec option =
            OptionSpec.builder(name)
                .type(Integer.class)
                .paramLabel("N")
                .description(Text.sentence(description + " (" + budget.preset() + " unless given)"))
                .build();
        command.addOption(option);
        budgets.put(budget, option);
      }
    }
  }

  /** Whether any of these options was typed. */
  public boolean isGiven() {
    return method != null || !typed().equals(ProofOptions.defaults());
  }

  /** What was typed, and for the other budgets what is configured now. */
  public ProofOptions options() {
    return prover == null ? typed() : prover.configured(typed());
  }

  private ProofOptions typed() {
    ProofOptions options =
        ProofOptions.defaults().withMethod(Objects.requireNonNullElse(method, ProofOptions.AUTO));
    if (cone != null) {
      options = options.withCone(cone);
    }
    for (String start : starts) {
      options = options.withStart(Arguments.point("--from", start));
    }
    for (Map.Entry<Budget, OptionSpec> entry : budgets.entrySet()) {
      Integer value = entry.getValue().getValue();
      if (value != null) {
        options = options.withBudget(entry.getKey().name(), entry.getKey().check(value));
      }
    }
    return options;
  }
}
