package crease.workbench.internal;

import crease.figure.Selection;
import crease.options.Option;
import crease.proof.ProofOptions;
import crease.workbench.internal.forms.FormSection;
import crease.workbench.internal.forms.OptionForm;
import java.util.List;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The choice of strategies, and a field for each limit of their search. */
final class MethodForm {
  private final InstalledServices installed;
  private final WindowSession session;
  private final FormSection rows = new FormSection();
  private OptionForm form = new OptionForm(List.of(), options -> {});
  private @Nullable ProofOptions followed;

  MethodForm(InstalledServices installed, WindowSession session) {
    this.installed = installed;
    this.session = session;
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
    rows.removeAll();
    addSection("PROOF", declared.stream().filter(option -> option.range().isEmpty()).toList());
    addSection(
        "LIMITS OF THE SEARCH",
        declared.stream().filter(option -> option.range().isPresent()).toList());
    rows.revalidate();
    rows.repaint();
  }

  private void addSection(String heading, List<Option<?>> options) {
    if (!options.isEmpty()) {
      rows.addHeading(heading);
      options.forEach(option -> form.addTo(rows, option));
    }
  }
}
