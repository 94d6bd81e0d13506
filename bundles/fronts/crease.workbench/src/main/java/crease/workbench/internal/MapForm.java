package crease.workbench.internal;

import crease.base.BadInputException;
import crease.base.MarkedMessage;
import crease.figure.Selection;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.MapFiles;
import crease.workbench.Lane;
import crease.workbench.internal.forms.Chooser;
import crease.workbench.internal.forms.FormSection;
import crease.workbench.internal.forms.FormulaEditor;
import crease.workbench.internal.forms.Refusal;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.work.Failures;
import crease.workbench.internal.work.SerialLane;
import java.nio.file.Path;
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

/** The choice of a family, its formulas if it has any, and its parameters. */
final class MapForm {
  static final String EDITED = "the map file has changed since it was opened; open it again";

  /** What the editor holds when a user starts a new map. */
  private static final String FIRST_TEXT = "x' = 1 - a*abs(x) + y\ny' = b*x\na = 1.7; b = 0.5";

  private final InstalledServices installed;
  private final WindowSession session;
  private final Box both = Box.createVerticalBox();
  private final Chooser chooser = new Chooser("family", this::choose);
  private final JTextArea description = Styles.note("faint", "90%");
  private final Refusal refusal = new Refusal("family");
  private final FormulaEditor editor;
  private final ParameterForm parameters;

  /** The families of files, and the one that was typed last, by label. */
  private final Map<String, FamilySource> opened = new TreeMap<>();

  private final Map<String, List<Assignment>> lastValues = new HashMap<>();
  private final Lane looking;
  private @Nullable FamilySource shown;
  private @Nullable FamilySource edited;
  private Optional<Selection> followed = Optional.empty();

  MapForm(InstalledServices installed, WindowSession session) {
    this.installed = installed;
    this.session = session;
    looking = lane();
    editor = new FormulaEditor(lane(), this::type);
    parameters = new ParameterForm(session);
    chooser.describe(this::group, this::describe);
    FormSection head = new FormSection();
    head.addHeading("MAP");
    head.add(chooser.component());
    refusal.addTo(head);
    head.add(description);
    head.addButtons(
        Styles.button("Gallery…", "Lists well-known maps to choose from", chooser::pullDown),
        Styles.button("New map", "Starts a map whose formulas you type", this::startNew));
    both.add(head);
    both.add(editor.component());
    both.add(parameters.component());
    session.follow(this::follow);
  }

  JComponent component() {
    return both;
  }

  void focus() {
    parameters.focus();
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
      show(Optional.empty());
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
      startNew();
    } else {
      Optional.ofNullable(opened.get(label)).or(() -> named(label)).ifPresent(this::turnTo);
    }
  }

  private void startNew() {
    Failures.guard(() -> type(FIRST_TEXT), this::refuse);
    editor.focus();
  }

  /** The heading under which the chooser lists a label. */
  private String group(String label) {
    if (isOwn(label)) {
      return "YOURS";
    }
    return installed.families().names().contains(label) ? "INSTALLED" : "GALLERY";
  }

  private String describe(String label) {
    if (isOwn(label)) {
      return Optional.ofNullable(opened.get(label))
          .map(FamilySource::summary)
          .orElse("Type the formulas of a new map");
    }
    try {
      return installed.family(label).description();
    } catch (RuntimeException | LinkageError e) {
      // Choosing it says what is wrong.
      return "";
    }
  }

  private boolean isOwn(String label) {
    return opened.containsKey(label) || label.equals(MapFiles.TYPED);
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
   * Switches to the family of some formulas. A parameter keeps the value that is selected, unless
   * they give it a new preset.
   */
  private void type(String formulas) {
    MapFamily family = installed.mapFiles().parse("the formulas", formulas);
    FamilySource source = new FamilySource(family, Optional.empty());
    lastValues.put(source.label(), source.valuesAfter(session.selection()));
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
    parameters.select();
  }

  private void display(FamilySource source) {
    if (source.file().isPresent() || source.isTyped()) {
      opened.put(source.label(), source);
    }
    if (!source.equals(shown)) {
      show(Optional.of(source));
    }
    parameters.set(
        lastValues.getOrDefault(source.label(), WindowSession.firstValues(source.family())));
  }

  private void show(Optional<FamilySource> source) {
    shown = source.orElse(null);
    description.setText(source.map(FamilySource::summary).orElse(""));
    editor.show(
        source.flatMap(FamilySource::formulas),
        source.map(FamilySource::parameterNames).orElse(List.of()));
    parameters.show(source);
  }

  private Lane lane() {
    return new SerialLane(session.threads(), session::workers, this::refuse, (text, part) -> {});
  }
}
