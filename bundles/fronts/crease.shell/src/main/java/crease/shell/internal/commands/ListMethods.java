package crease.shell.internal.commands;

import crease.proof.Budget;
import crease.proof.ConeStrategy;
import crease.proof.Prover;
import crease.proof.TrappingStrategy;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

/** The command {@code methods}. */
@Command(
    name = "methods",
    description = "Lists the trapping methods, the cone strategies and their budgets.",
    footer = {"  methods", "  methods --json"})
public final class ListMethods implements Action {
  @Override
  public Result run(Context context) {
    Prover prover = context.services().prover().get();
    List<TrappingStrategy> methods = prover.methods();
    List<ConeStrategy> cones = prover.cones();
    List<Budget> budgets = prover.budgets();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("methods", Listing.fields(methods));
    fields.put("cones", Listing.fields(cones));
    fields.put("budgets", budgets.stream().map(ListMethods::fields).toList());
    return Result.of(
        fields,
        () ->
            "Trapping methods (--method), in the order in which auto tries them:\n"
                + Listing.text("  ", methods)
                + "\nCone strategies (--cone):\n"
                + Listing.text("  ", cones)
                + "\nBudgets:\n"
                + Text.table("  ", budgets.stream().map(ListMethods::row).toList()));
  }

  private static Map<String, Object> fields(Budget budget) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", budget.name());
    fields.put("description", budget.description());
    fields.put("default", budget.preset());
    fields.put("least", budget.least());
    fields.put("most", budget.most());
    return fields;
  }

  private static List<String> row(Budget budget) {
    return List.of(
        "--" + budget.name() + " " + budget.preset(),
        budget.least() + " to " + budget.most(),
        budget.description());
  }
}
