package crease.shell.internal;

import crease.analysis.Analysis;
import crease.analysis.Command;
import crease.base.PlugIns;
import crease.base.Services;
import crease.base.UnavailableException;
import crease.shell.CommandFailure;
import crease.shell.internal.commands.Gui;
import crease.shell.internal.commands.ListMaps;
import crease.shell.internal.commands.ListViews;
import crease.shell.internal.commands.Plot;
import crease.shell.internal.commands.Select;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;

/**
 * Keeps a Gogo {@link Function} registered for the name of each command that is running. A function
 * receives words as they were typed; one that Gogo called by reflection would get its numbers as
 * doubles.
 */
@Component(immediate = true)
public final class GogoCommands {
  /**
   * The filter for commands and analyses. A tracker follows them, since a component reference would
   * make the shell require every command.
   */
  private static final String COMMANDS =
      "(|(objectClass="
          + Command.class.getName()
          + ")(objectClass="
          + Analysis.class.getName()
          + "))";

  private final BundleContext context;
  private final Services services = Services.seenBy(GogoCommands.class);
  private final Commands commands = new Commands();
  private final Dispatcher dispatcher = new Dispatcher(commands, services);
  private final Map<String, ServiceRegistration<Function>> functions = new HashMap<>();
  private final ServiceTracker<Command, Command> tracker;

  @Activate
  public GogoCommands(BundleContext context) throws InvalidSyntaxException {
    this.context = context;
    tracker = new ServiceTracker<>(context, context.createFilter(COMMANDS), new Follower());
  }

  @Activate
  void activate() {
    register(Help.NAME, new Help(commands, context)::show);
    register(Suggestions.FUNCTION, this::suggest);
    register(
        StoppedBundles.FUNCTION,
        (session, failure) -> StoppedBundles.addTo((CommandFailure) failure.get(0), context));
    List.of(
            new Plot(services),
            new Gui(services),
            new Select(services),
            new ListMaps(),
            new ListViews())
        .forEach(this::add);
    tracker.open();
  }

  @Deactivate
  void deactivate() {
    synchronized (this) {
      functions.values().forEach(ServiceRegistration::unregister);
      functions.clear();
    }
    commands.stop(command -> true);
    tracker.close();
  }

  private void add(Command command) {
    String name = command.name();
    commands.add(command);
    register(name, (session, arguments) -> run(name, session, arguments));
  }

  private void remove(Command command) {
    commands.remove(command);
    synchronized (this) {
      if (commands.find(command.name()).isEmpty() && !command.name().equals(Help.NAME)) {
        Optional.ofNullable(functions.remove(command.name()))
            .ifPresent(ServiceRegistration::unregister);
      }
    }
  }

  private synchronized void register(String name, Function function) {
    if (!functions.containsKey(name)) {
      Map<String, String> properties =
          Map.of(
              CommandProcessor.COMMAND_SCOPE, Gogo.SCOPE, CommandProcessor.COMMAND_FUNCTION, name);
      functions.put(
          name,
          context.registerService(
              Function.class, function, FrameworkUtil.asDictionary(properties)));
    }
  }

  /** Gogo sends {@code System.err} to the standard error of the calling thread's job. */
  private crease.shell.Result run(String name, CommandSession session, List<Object> arguments) {
    try {
      crease.shell.Result result =
          dispatcher.run(name, arguments, session.currentDir(), System.err);
      Gogo.printIfRedirected(result);
      return result;
    } catch (CommandFailure failure) {
      throw StoppedBundles.addTo(failure, context);
    }
  }

  private @Nullable List<String> suggest(CommandSession session, List<Object> words) {
    return Suggestions.forLast(
            words.stream().map(String::valueOf).toList(), dispatcher, session.currentDir())
        .orElse(null);
  }

  private final class Follower implements ServiceTrackerCustomizer<Command, Command> {
    /**
     * A command that cannot start or describe itself is left out, since it would break the help.
     */
    @Override
    public @Nullable Command addingService(ServiceReference<Command> reference) {
      Command command = context.getService(reference);
      if (command == null) {
        return null;
      }
      try {
        PlugIns.ask(command, () -> List.of(command.name(), command.description(), command.rank()));
      } catch (UnavailableException e) {
        System.err.println(CommandFailure.of(e));
        return null;
      }
      add(command);
      return command;
    }

    @Override
    public void modifiedService(ServiceReference<Command> reference, Command command) {}

    @Override
    public void removedService(ServiceReference<Command> reference, Command command) {
      remove(command);
      context.ungetService(reference);
    }
  }
}
