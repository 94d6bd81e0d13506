package crease.shell.internal.commands;

import crease.base.UnavailableException;
import crease.figure.Desktop;
import crease.figure.Selection;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.proof.ProofOptions;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.MethodOptions;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What {@code gui} and {@code select} share: the window, and words that change its selection. */
record SelectionOptions(MapOptions map, MethodOptions method) {

  /** The window's service, which the launcher installs only where there is a display. */
  static Desktop desktop(Context context) {
    if (GraphicsEnvironment.isHeadless()) {
      throw new UnavailableException(
          "there is no display for the window; set DISPLAY, or draw into a file with 'plot'");
    }
    return context.services().get(Desktop.class, "crease.workbench");
  }

  /** The selection that the words make of the present one; empty if there are no words. */
  Optional<Selection> applyTo(Optional<Selection> present, Context context) {
    if (!map.isGiven() && !method.isGiven()) {
      return Optional.empty();
    }
    Optional<Selection> kept = present.filter(selection -> !map.namesFamily());
    MapFamily family = kept.map(Selection::family).orElseGet(() -> map.family(context.services()));
    List<Assignment> rest =
        kept.map(selection -> selection.parameterWords().stream().map(Assignment::parse).toList())
            .orElseGet(family::example);
    ProofOptions options =
        method.isGiven()
            ? method.options()
            : present.map(Selection::options).orElseGet(ProofOptions::defaults);
    context.services().prover().find().ifPresent(prover -> prover.strategies(options));
    Optional<Path> file =
        kept.isPresent() ? kept.get().mapFile() : map.file().filter(f -> family instanceof MapFile);
    return Optional.of(
        new Selection(map.problem(family, rest), options, file.map(Path::toAbsolutePath)));
  }
}
