package crease.workbench.internal;

import crease.figure.Selection;
import crease.options.Option;
import crease.proof.ProofOptions;
import crease.workbench.internal.forms.FormSection;
import crease.workbench.internal.forms.OptionForm;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * The choice of strategies, and a field for each limit of their search. The limits are folded away
 * until one is given.
 */
final class MethodForm {
  private final InstalledServices installed;
  private final WindowSession session;
  private final FormSection rows = new FormSection();
  private final FormSection choices = new FormSection();
  private final FormSection limits = new FormSection();
  private final AbstractButton unfold;
  private OptionForm form = new OptionForm(List.of(), options -> {});
  private @Nullable ProofOptions followed;

  MethodForm(InstalledServices installed, WindowSession session) {
    this.installed = installed;
    this.session = session;
    rows.addHeading("PROOF");
    rows.add(choices);
    unfold = rows.addFold("LIMITS OF THE SEARCH", limits);
    unfold.setName("limits");
    rows.setVisible(false);
    session.follow(this::follow);
  }

  JComponent component() {
    return rows;
  }

  private void follow() {
    List<Option<?>> declared = installed.proofOptions();
    if (!declared.equals(form.declared())) {
      build(declared);
      followed = null;
    }
    ProofOptions options =
        session.selection().map(Selection::options).orElseGet(ProofOptions::defaults);
    if (!options.equals(followed)) {
      followed = options;
      form.show(options.given());
      if (declared.stream()
          .anyMatch(option -> isLimit(option) && !options.given().texts(option.name()).isEmpty())) {
        unfold.setSelected(true);
      }
    }
  }

  private void build(List<Option<?>> declared) {
    form =
        new OptionForm(
            declared,
            given ->
                session
                    .selection()
                    .ifPresent(now -> session.select(now.with(ProofOptions.of(given)))));
    choices.removeAll();
    limits.removeAll();
    declared.forEach(option -> form.addTo(isLimit(option) ? limits : choices, option));
    rows.setVisible(!declared.isEmpty());
    rows.revalidate();
    rows.repaint();
  }

  private static boolean isLimit(Option<?> option) {
    return option.range().isPresent();
  }
}
