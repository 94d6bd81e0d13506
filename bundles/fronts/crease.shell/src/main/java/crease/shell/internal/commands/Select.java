package crease.shell.internal.commands;

import crease.base.BadInputException;
import crease.figure.Desktop;
import crease.figure.Selection;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.MethodOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code select}. */
@Command(
    name = "select",
    description = {
      "At the prompt, reads or moves the selection of the window that 'gui' opened.",
      "Parameters that are left out stay. Options, if any is given, replace all the others."
    },
    footer = {
      "  select tauR=-0.7",
      "  select --map lozi --method cells",
      "  prove ((select) words)"
    })
public final class Select implements Action {
  @Mixin private final MapOptions map = new MapOptions();
  @Mixin private final MethodOptions method = new MethodOptions();

  @Override
  public Result run(Context context) {
    Optional<Desktop> desktop = context.services().find(Desktop.class);
    Selection present =
        desktop
            .flatMap(Desktop::selection)
            .orElseThrow(
                () -> new BadInputException("no window is open; type 'gui' in 'crease shell'"));
    Optional<Selection> moved =
        new SelectionOptions(map, method).applyTo(Optional.of(present), context);
    moved.ifPresent(desktop.orElseThrow()::select);

    Selection selection = moved.orElse(present);
    Map<String, Object> fields = new LinkedHashMap<>(selection.problem().fields());
    fields.put("method", selection.options().method());
    selection.options().cone().ifPresent(cone -> fields.put("cone", cone));
    fields.put("words", selection.command());
    return Result.of(fields, () -> String.join(" ", selection.command()));
  }
}
