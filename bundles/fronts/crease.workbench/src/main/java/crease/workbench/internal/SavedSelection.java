package crease.workbench.internal;

import crease.figure.Selection;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.workbench.internal.work.Failures;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A selection saved by name. Its family or strategies may no longer be installed at a later start.
 *
 * @param typed the formulas of a family that was typed
 * @param values empty for the family's initial values
 */
record SavedSelection(
    String family,
    Optional<Path> mapFile,
    Optional<String> typed,
    List<Assignment> values,
    ProofOptions options) {

  static SavedSelection of(Selection selection) {
    return new SavedSelection(
        selection.family().name(),
        selection.mapFile(),
        selection.typedText(),
        selection.box().assignments(),
        selection.options());
  }

  /** The selection, or else nothing and a note that says why. */
  Optional<Selection> restore(InstalledServices installed, Consumer<String> notes) {
    try {
      MapFamily found = find(installed);
      ParameterBox box =
          ParameterBox.of(found, values.isEmpty() ? WindowSession.firstValues(found) : values);
      return Optional.of(new Selection(Problem.of(found, box), options, mapFile));
    } catch (RuntimeException e) {
      notes.accept("The last selection cannot return: " + Failures.line(e) + ".");
      return Optional.empty();
    }
  }

  private MapFamily find(InstalledServices installed) {
    if (mapFile.isPresent()) {
      return installed.mapFiles().read(mapFile.get());
    }
    return typed.isPresent()
        ? installed.mapFiles().parse("the formulas", typed.get())
        : installed.family(family);
  }
}
