package crease.workbench.internal;

import crease.base.BadInputException;
import crease.base.MarkedMessage;
import crease.figure.Selection;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.MapFiles;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.workbench.Lane;
import crease.workbench.internal.forms.Chooser;
import crease.workbench.internal.forms.FormField;
import crease.workbench.internal.forms.FormSection;
import crease.workbench.internal.forms.FormulaEditor;
import crease.workbench.internal.forms.Refusal;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.work.Failures;
import crease.workbench.internal.work.SerialLane;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The choice of a family, a field for each of its parameters, and its formulas if it has any. */
final class MapForm {
  static final String EDITED = "the map file has changed since it was opened; open it again";

  /** What the editor holds when a user first chooses to type a map. */
  private static final String FIRST_TEXT = "x' = 1 - a*abs(x) + y\ny' = b*x\na = 1.7; b = 0.5";

  private final InstalledServices installed;
  private final WindowSession session;
  private final Box both = Box.createVerticalBox();
  private final FormSection rows = new FormSection();
  private final Chooser chooser = new Chooser("family", this::choose);
  private final JTextArea description = Styles.note("faint", "90%");
  private final Refusal refusal = new Refusal("family");
  private final FormulaEditor editor = new FormulaEditor(this::type);

  /** The families of files, and the one that was typed last, by label. */
  private final Map<String, FamilySource> opened = new TreeMap<>();

  private final Map<String, List<Assignment>> lastValues = new HashMap<>();
  private final List<FormField> fields = new ArrayList<>();
  private final Lane looking;
  private @Nullable FamilySource shown;
  private @Nullable FamilySource edited;
  private Optional<Selection> followed = Optional.empty();

  /** A family, and the file that it was read from. */
  private record FamilySource(MapFamily family, Optional<Path> file) {
    /**
     * The label in the chooser. A file's has a dot or ends in "(file)", so it never equals the name
     * of an installed family.
     */
    String label() {
      return file.map(path -> String.valueOf(path.getFileName()))
          .map(name -> name.contains(".") ? name : name + " (file)")
          .orElse(family.name());
    }

    boolean isTyped() {
      return file.isEmpty() && family instanceof MapFile && family.name().equals(MapFiles.TYPED);
    }

    /** The formulas without their comments, if the family is a text of formulas. */
    Optional<String> formulas() {
      if (!(family instanceof MapFile own)
          || family.equations().isEmpty()
          || own.text().strip().startsWith("{")) {
        return Optional.empty();
      }
      return Optional.of(
          isTyped() ? own.text() : own.text().replaceAll("(?m)^#.*\\R?", "").strip());
    }
  }

  MapForm(InstalledServices installed, WindowSession session) {
    this.installed = installed;
    this.session = session;
    looking = new SerialLane(session.threads(), session::workers, this::refuse, (text, part) -> {});
    // The chooser is not rebuilt with the rest, so it keeps the focus.
    FormSection head = new FormSection();
    head.addHeading("MAP");
    head.add("Family", chooser.component());
    refusal.addTo(head);
    both.add(head);
    both.add(rows);
    both.add(editor.component());
    editor.show(Optional.empty());
    session.follow(this::follow);
  }

  JComponent component() {
    return both;
  }

  void focus() {
    fields.stream().findFirst().ifPresent(FormField::focus);
  }

  /** Switches to the family of a map file. */
  void use(MapFamily family, Path file) {
    FamilySource source = new FamilySource(family, Optional.of(file));
    lastValues.remove(source.label());
    turnTo(source);
  }

  /** Shows under the chooser why a family cannot be had. */
  void refuse(Throwable thrown) {
    refusal.show(Failures.message(thrown));
  }

  /** Marks the chooser if the family's file has been edited. */
  void lookForEdits() {
    FamilySource source = shown;
    if (source != null && source.file().isPresent()) {
      looking.start(
          feedback -> {
            boolean changed = installed.isEdited(source.file().get(), source.family());
            feedback.post(
                () -> {
                  edited = changed ? source : null;
                  offerFamilies();
                });
          });
    }
  }

  /** Shows the selection if it has changed; otherwise keeps what is being typed. */
  private void follow() {
    Optional<Selection> selection = session.selection();
    if (selection.isPresent() && !selection.equals(followed)) {
      FamilySource source = new FamilySource(selection.get().family(), selection.get().mapFile());
      lastValues.put(source.label(), selection.get().box().assignments());
      display(source);
    } else if (selection.isEmpty()) {
      shown = null;
      build();
    }
    followed = selection;
    offerFamilies();
  }

  private void offerFamilies() {
    chooser.set(
        Stream.of(
                installed.familyNames(),
                opened.keySet(),
                installed.mapFilesIfAny().map(any -> MapFiles.TYPED).stream().toList())
            .flatMap(Collection::stream)
            .distinct()
            .toList(),
        shown == null ? "" : shown.label());
    refusal.clear();
    if (shown != null && !(shown.family() instanceof MapFile)) {
      named(shown.label());
    } else if (shown != null && shown.equals(edited)) {
      refusal.show(MarkedMessage.of(EDITED));
    }
  }

  private void choose(String label) {
    // Reset the chooser first, in case the choice is refused.
    offerFamilies();
    if (label.equals(MapFiles.TYPED) && !opened.containsKey(label)) {
      Failures.guard(() -> type(FIRST_TEXT), this::refuse);
    } else {
      Optional.ofNullable(opened.get(label)).or(() -> named(label)).ifPresent(this::turnTo);
    }
  }

  /** The family of this name. If there is none or several, the chooser shows why. */
  private Optional<FamilySource> named(String name) {
    try {
      return Optional.of(new FamilySource(installed.family(name), Optional.empty()));
    } catch (BadInputException e) {
      refuse(e);
      return Optional.empty();
    }
  }

  /**
   * Switches to the family of some formulas. A parameter that they give no preset keeps the value
   * that is selected.
   */
  private void type(String formulas) {
    MapFamily family = installed.mapFiles().parse("the formulas", formulas);
    List<Assignment> values = new ArrayList<>(WindowSession.firstValues(family));
    for (Parameter parameter : family.parameters()) {
      session
          .selection()
          .map(Selection::box)
          .filter(
              box ->
                  parameter.presetAssignment().isEmpty()
                      && box.ranges().containsKey(parameter.name()))
          .ifPresent(box -> values.add(box.assignment(parameter.name())));
    }
    FamilySource source = new FamilySource(family, Optional.empty());
    if (!source.isTyped()) {
      throw new BadInputException("this is JSON; save it as a file, and open that");
    }
    lastValues.put(source.label(), values);
    turnTo(source);
  }

  /**
   * Switches to a family. If it refuses its initial values, the form shows why and the selection
   * stays as it was.
   */
  private void turnTo(FamilySource source) {
    display(source);
    offerFamilies();
    lookForEdits();
    commit(fields.stream().findFirst().orElseGet(() -> new FormField("", "", field -> {})));
  }

  private void display(FamilySource source) {
    if (source.file().isPresent() || source.isTyped()) {
      opened.put(source.label(), source);
    }
    if (!source.equals(shown)) {
      shown = source;
      build();
    }
    for (Assignment value :
        lastValues.getOrDefault(source.label(), WindowSession.firstValues(source.family()))) {
      fields.stream()
          .filter(field -> field.name().equals(value.name()))
          .forEach(field -> field.set(value.written()));
    }
  }

  private void build() {
    fields.clear();
    rows.removeAll();
    if (shown != null) {
      description.setText(shown.family().description().replaceFirst(": ", ":\n"));
      rows.add(description);
      if (!shown.family().parameters().isEmpty()) {
        rows.addHeading("PARAMETERS");
      }
      for (Parameter parameter : shown.family().parameters()) {
        FormField field = new FormField(parameter.name(), parameter.description(), this::commit);
        field.addTo(rows);
        fields.add(field);
      }
    }
    editor.show(Optional.ofNullable(shown).flatMap(FamilySource::formulas));
    rows.revalidate();
    rows.repaint();
  }

  /**
   * Selects the values in the form. If the family refuses them together, the error is shown at the
   * field changed last.
   */
  private void commit(FormField changed) {
    FamilySource source = shown;
    List<Assignment> values =
        fields.stream()
            .flatMap(field -> field.read(text -> value(field.name(), text)).stream())
            .toList();
    if (source == null || values.size() < fields.size()) {
      return;
    }
    ProofOptions options =
        session.selection().map(Selection::options).orElseGet(ProofOptions::defaults);
    changed
        .read(text -> Problem.of(source.family(), ParameterBox.of(source.family(), values)))
        .ifPresent(problem -> session.select(new Selection(problem, options, source.file())));
  }

  private static Assignment value(String name, String text) {
    if (text.isEmpty()) {
      throw new BadInputException("give a value, such as 1.35 or 27/20");
    }
    Assignment value = Assignment.parse(name + "=" + text);
    if (value.count().isPresent()) {
      throw new BadInputException("this is a grid; give a value or a range");
    }
    return value;
  }
}
