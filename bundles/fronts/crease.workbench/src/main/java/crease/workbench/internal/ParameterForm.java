package crease.workbench.internal;

import crease.figure.Selection;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.workbench.internal.forms.FormField;
import crease.workbench.internal.forms.FormSection;
import crease.workbench.internal.forms.ParameterControl;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;

/** A field and a slider for each parameter of a family. Each change selects their values. */
final class ParameterForm implements ParameterControl.Listener {
  private final WindowSession session;
  private final FormSection rows = new FormSection();
  private final Map<String, ParameterControl> controls = new LinkedHashMap<>();
  private Optional<FamilySource> shown = Optional.empty();

  ParameterForm(WindowSession session) {
    this.session = session;
  }

  JComponent component() {
    return rows;
  }

  void focus() {
    firstField().ifPresent(FormField::focus);
  }

  /** Makes empty controls for a family. */
  void show(Optional<FamilySource> source) {
    shown = source;
    controls.clear();
    rows.removeAll();
    source.map(FamilySource::family).ifPresent(this::addControls);
    rows.revalidate();
    rows.repaint();
  }

  void set(List<Assignment> values) {
    for (Assignment value : values) {
      Optional.ofNullable(controls.get(value.name())).ifPresent(control -> control.set(value));
    }
  }

  /** Selects the values in the form. If they are refused, the first field says why. */
  void select() {
    changed(firstField().orElseGet(() -> new FormField("", "", field -> {})));
  }

  @Override
  public void changed(FormField field) {
    read(field).ifPresent(session::select);
  }

  @Override
  public void stepped(FormField field, Object run) {
    read(field).ifPresent(chosen -> session.select(chosen, run));
  }

  private void addControls(MapFamily family) {
    if (!family.parameters().isEmpty()) {
      rows.addHeading("PARAMETERS");
    }
    for (Parameter parameter : family.parameters()) {
      ParameterControl control = new ParameterControl(parameter, family.overview(), this);
      control.addTo(rows);
      controls.put(parameter.name(), control);
    }
  }

  private Optional<FormField> firstField() {
    return controls.values().stream().findFirst().map(ParameterControl::field);
  }

  /** If the family refuses the values together, the field that was changed last says why. */
  private Optional<Selection> read(FormField changed) {
    List<Assignment> values =
        controls.values().stream().flatMap(control -> control.read().stream()).toList();
    return shown
        .filter(source -> values.size() == controls.size())
        .flatMap(source -> changed.read(text -> selection(source, values)));
  }

  private Selection selection(FamilySource source, List<Assignment> values) {
    return new Selection(
        Problem.of(source.family(), ParameterBox.of(source.family(), values)),
        session.selection().map(Selection::options).orElseGet(ProofOptions::defaults),
        source.file());
  }
}
