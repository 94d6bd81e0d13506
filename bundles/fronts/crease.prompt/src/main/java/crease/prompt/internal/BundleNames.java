package crease.prompt.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Lets Felix's {@code start} take a symbolic name, as its {@code stop} does. */
record BundleNames(BundleContext context) implements Function {
  /** The session variable that holds an instance. Gogo finds it before Felix's own command. */
  static final String START = "start";

  List<String> all() {
    return Stream.of(context.getBundles())
        .map(Bundle::getSymbolicName)
        .filter(Objects::nonNull)
        .toList();
  }

  @Override
  public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
    if (!(session.get("felix:start") instanceof Function start)) {
      throw new IllegalArgumentException("start needs the bundle org.apache.felix.gogo.command");
    }
    return start.execute(session, new ArrayList<>(arguments.stream().map(this::toId).toList()));
  }

  private Object toId(Object word) {
    return Stream.of(context.getBundles())
        .filter(bundle -> String.valueOf(word).equals(bundle.getSymbolicName()))
        .<Object>map(bundle -> Long.toString(bundle.getBundleId()))
        .findFirst()
        .orElse(word);
  }
}
