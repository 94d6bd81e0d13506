package crease.verifier.internal;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.analysis.ResultFields;
import crease.analysis.Text;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Prover;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code methods}. */
@Component
@Capability(namespace = Command.CAPABILITY, name = ListMethods.NAME)
public final class ListMethods implements Command {
  static final String NAME = "methods";

  private final Prover prover;

  @Activate
  public ListMethods(@Reference Prover prover) {
    this.prover = prover;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Lists the trapping methods, the cone strategies and their budgets.";
  }

  @Override
  public List<String> examples() {
    return List.of("methods", "methods --json");
  }

  @Override
  public int rank() {
    return 160;
  }

  @Override
  public boolean takesMap() {
    return false;
  }

  @Override
  public Result run(Call call) {
    List<TrappingStrategy> methods = prover.methods();
    List<Strategy> cones = prover.coneChoices();
    List<Option<?>> budgets =
        prover.options().stream().filter(option -> option.range().isPresent()).toList();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("methods", ResultFields.of(methods));
    fields.put("cones", ResultFields.of(cones));
    fields.put("budgets", budgets.stream().map(ListMethods::fields).toList());
    return Result.of(
            fields,
            () ->
                "Trapping methods (--method), in the order in which auto tries them:\n"
                    + Text.listing("  ", methods)
                    + "\nCone strategies (--cone):\n"
                    + Text.listing("  ", cones)
                    + "\nBudgets:\n"
                    + Text.table("  ", budgets.stream().map(ListMethods::row).toList()))
        .knowing("budgets.default");
  }

  private static Map<String, Object> fields(Option<?> budget) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", budget.name());
    fields.put("description", budget.help());
    Options.NONE.find(budget).ifPresent(preset -> fields.put("default", preset));
    Option.Range range = budget.range().orElseThrow();
    fields.put("least", budget.read(Long.toString(range.least())));
    fields.put("most", budget.read(Long.toString(range.most())));
    return fields;
  }

  private static List<String> row(Option<?> budget) {
    Option.Range range = budget.range().orElseThrow();
    return List.of(
        budget + " " + budget.preset().orElse(budget.label()),
        range.least() + " to " + range.most(),
        budget.help());
  }
}
