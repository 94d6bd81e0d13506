package crease.workbench.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.figure.Selection;
import crease.proof.Budget;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.proof.Strategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The choice of strategies, and a field for each limit of their search. */
final class MethodForm {
  private static final String OWN_CONE = "(default)";

  private final Installed installed;
  private final Session session;
  private final Box both = Box.createVerticalBox();
  private final Rows limits = new Rows();
  private final Chooser method;
  private final Chooser cone;
  private final Field from;
  private final Map<Budget, Field> fields = new LinkedHashMap<>();
  private @Nullable ProofOptions followed;

  MethodForm(Installed installed, Session session) {
    this.installed = installed;
    this.session = session;
    method = new Chooser("method", name -> change(options -> options.withMethod(name)));
    cone =
        new Chooser(
            "cone",
            name -> change(o -> name.equals(OWN_CONE) ? o.withAnyCone() : o.withCone(name)));
    from =
        new Field(
            "from", "points X,Y from which to look for an attractor first", this::commitStarts);
    from.setPlaceholder("X,Y");
    Rows strategies = new Rows();
    strategies.addHeading("PROOF");
    strategies.add("Method", method.component());
    strategies.add("Cone", cone.component());
    from.addTo(strategies);
    both.add(strategies);
    both.add(limits);
    session.follow(this::follow);
  }

  JComponent component() {
    return both;
  }

  private void follow() {
    Optional<Prover> prover = installed.prover();
    ProofOptions options =
        session.selection().map(Selection::options).orElseGet(ProofOptions::defaults);
    method.set(
        names(ProofOptions.AUTO, prover.map(Prover::methods).orElse(List.of())), options.method());
    cone.set(
        names(OWN_CONE, prover.map(Prover::cones).orElse(List.of())),
        options.cone().orElse(OWN_CONE));
    List<Budget> budgets = installed.budgets();
    if (!budgets.equals(List.copyOf(fields.keySet()))) {
      build(budgets);
      followed = null;
    }
    if (!options.equals(followed)) {
      followed = options;
      from.set(String.join(" ", Starts.words(options.starts())));
      fields.forEach(
          (budget, field) -> field.set(Objects.toString(options.budgets().get(budget.name()), "")));
    }
  }

  private void build(List<Budget> budgets) {
    fields.clear();
    limits.removeAll();
    if (!budgets.isEmpty()) {
      limits.addHeading("LIMITS OF THE SEARCH");
    }
    for (Budget budget : budgets) {
      Field field =
          new Field(budget.name(), budget.description(), edited -> commit(budget, edited));
      field.setPlaceholder(Integer.toString(budget.preset()));
      field.addTo(limits);
      fields.put(budget, field);
    }
    limits.revalidate();
    limits.repaint();
  }

  /** An empty field leaves the budget to its default, whatever that is configured to be. */
  private void commit(Budget budget, Field field) {
    field
        .read(
            text ->
                Optional.of(text).filter(t -> !t.isEmpty()).map(t -> budget.check(wholeNumber(t))))
        .ifPresent(
            limit ->
                change(
                    o ->
                        limit
                            .map(n -> o.withBudget(budget.name(), n))
                            .orElseGet(() -> without(budget, o))));
  }

  private static ProofOptions without(Budget budget, ProofOptions options) {
    ProofOptions rest =
        ProofOptions.defaults().withMethod(options.method()).withStarts(options.starts());
    for (Map.Entry<String, Long> set : options.budgets().entrySet()) {
      if (!set.getKey().equals(budget.name())) {
        rest = rest.withBudget(set.getKey(), set.getValue());
      }
    }
    return options.cone().map(rest::withCone).orElse(rest);
  }

  private void commitStarts(Field field) {
    field
        .read(text -> Starts.read(text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1))))
        .ifPresent(points -> change(options -> options.withStarts(points)));
  }

  private void change(UnaryOperator<ProofOptions> change) {
    session.selection().ifPresent(now -> session.select(now.with(change.apply(now.options()))));
  }

  private static long wholeNumber(String text) {
    if (!text.matches("-?\\d{1,18}")) {
      throw new BadInputException(Names.quote(text) + " is not a whole number");
    }
    return Long.parseLong(text);
  }

  private static List<String> names(String first, List<? extends Strategy> strategies) {
    return Stream.concat(Stream.of(first), strategies.stream().map(Strategy::name)).toList();
  }
}
