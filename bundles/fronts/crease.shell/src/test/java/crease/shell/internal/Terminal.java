package crease.shell.internal;

import crease.maps.internal.LoziFamily;
import crease.maps.internal.NormalFormFamily;
import crease.shell.Result;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.Services;
import java.nio.file.Path;
import java.util.List;

/** Runs command lines through the dispatcher, with the built-in families and no other service. */
final class Terminal {
  final Services services = new Services();
  final Dispatcher dispatcher = new Dispatcher();
  final Context context = new Context(services, Path.of("session").toAbsolutePath(), System.err);

  Terminal() {
    services.families().add(new NormalFormFamily());
    services.families().add(new LoziFamily());
  }

  Result run(String line) {
    List<String> words = List.of(line.split(" "));
    return dispatcher.run(words.get(0), words.subList(1, words.size()), context);
  }
}
