package crease.shell.internal.commands;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Services;
import crease.figure.Desktop;
import crease.figure.Selection;
import crease.options.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.annotation.bundle.Capability;

/** The command {@code select}. */
@Capability(namespace = Command.CAPABILITY, name = Select.NAME)
public final class Select implements Command {
  static final String NAME = "select";

  private final ProofChoice proof;

  public Select(Services services) {
    proof = new ProofChoice(services);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "At the prompt, reads or moves the selection of the window that 'gui' opened.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "Parameters that you leave out keep their values. Giving any option resets all the other options.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "select tauR=-0.7", "select --map lozi --method cells", "prove ((select) words)");
  }

  @Override
  public int rank() {
    return 140;
  }

  @Override
  public List<Option<?>> options() {
    return proof.options();
  }

  @Override
  public Result run(Call call) {
    Optional<Desktop> desktop = call.services().find(Desktop.class);
    Selection present =
        desktop
            .flatMap(Desktop::selection)
            .orElseThrow(
                () -> new BadInputException("no window is open; type 'gui' in 'crease shell'"));
    Optional<Selection> moved = proof.move(Optional.of(present), call);
    moved.ifPresent(desktop.orElseThrow()::select);

    Selection selection = moved.orElse(present);
    Map<String, Object> fields = new LinkedHashMap<>(selection.problem().fields());
    fields.put("method", selection.options().method());
    selection.options().cone().ifPresent(cone -> fields.put("cone", cone));
    fields.put("words", selection.command());
    return Result.of(fields, () -> line(selection.command())).knowing("cone");
  }

  /** The words as they are typed at the prompt, where formulas need quotes. */
  private static String line(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[^\\s';|]*") ? word : '"' + word + '"')
        .collect(Collectors.joining(" "));
  }
}
