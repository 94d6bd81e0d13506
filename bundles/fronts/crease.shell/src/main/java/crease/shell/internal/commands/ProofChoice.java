package crease.shell.internal.commands;

import crease.analysis.Call;
import crease.analysis.MapChoice;
import crease.base.Services;
import crease.figure.Selection;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The options by which {@code plot}, {@code gui} and {@code select} say how to look for a proof.
 */
record ProofChoice(Services services) {
  List<Option<?>> options() {
    return services.find(Prover.class).map(Prover::options).orElse(ProofOptions.COMMON);
  }

  /** What was typed, and for the other options what is configured now. */
  ProofOptions of(Call call) {
    ProofOptions typed = ProofOptions.of(call.options().only(options()));
    return services.find(Prover.class).map(prover -> prover.configured(typed)).orElse(typed);
  }

  /**
   * The present selection as changed by a call; empty if the call gives no family, parameter or
   * option.
   */
  Optional<Selection> move(Optional<Selection> present, Call call) {
    MapChoice map = call.map();
    boolean hasOptions = !call.options().only(options()).equals(Options.NONE);
    if (!map.isGiven() && !hasOptions) {
      return Optional.empty();
    }
    Optional<Selection> kept = present.filter(selection -> !map.namesFamily());
    MapFamily family = kept.map(Selection::family).orElseGet(map::family);
    List<Assignment> rest =
        kept.map(selection -> MapChoice.of(family, selection.box()).assignments())
            .orElseGet(family::example);
    ProofOptions options =
        hasOptions ? of(call) : present.map(Selection::options).orElseGet(ProofOptions::defaults);
    services.find(Prover.class).ifPresent(prover -> prover.strategies(options));
    Optional<Path> file =
        kept.isPresent()
            ? kept.get().mapFile()
            : map.file().filter(path -> family instanceof MapFile);
    return Optional.of(
        new Selection(
            Problem.of(family, map.box(family, rest)), options, file.map(Path::toAbsolutePath)));
  }
}
