package crease.shell.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import crease.figure.Figures;
import crease.model.MapFamily;
import crease.model.MapFiles;
import crease.proof.Explainer;
import crease.proof.Prover;
import crease.shell.CommandFailure;
import crease.shell.Result;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Registers each command as a Gogo {@link Function}, which receives words as they were typed. A
 * command that Gogo called by reflection would get its numbers as doubles.
 */
@Component(immediate = true)
public final class GogoCommands {
  private final Services services = new Services();
  private final Dispatcher dispatcher = new Dispatcher();
  private final List<ServiceRegistration<Function>> registrations = new ArrayList<>();

  @Activate
  void activate(BundleContext bundle) {
    services.lookIn(
        type -> Optional.ofNullable(bundle.getServiceReference(type)).map(bundle::getService));

    for (String name : Commands.names()) {
      register(bundle, name, (session, arguments) -> run(name, session, arguments, bundle));
    }
    register(bundle, Help.NAME, Help::show);
    register(bundle, Suggestions.FUNCTION, this::suggest);
  }

  @Deactivate
  void deactivate() throws InterruptedException {
    registrations.forEach(ServiceRegistration::unregister);
    dispatcher.stop();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addFamily(MapFamily family) {
    services.families().add(family);
  }

  void removeFamily(MapFamily family) {
    services.families().remove(family);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addExplainer(Explainer explainer) {
    services.explainers().add(explainer);
  }

  void removeExplainer(Explainer explainer) {
    services.explainers().remove(explainer);
  }

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  void addMapFiles(MapFiles files) {
    services.mapFiles().add(files);
  }

  void removeMapFiles(MapFiles files) {
    services.mapFiles().remove(files);
  }

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  void addProver(Prover prover) {
    services.prover().add(prover);
  }

  void removeProver(Prover prover) {
    services.prover().remove(prover);
  }

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  void addFigures(Figures figures) {
    services.figures().add(figures);
  }

  void removeFigures(Figures figures) {
    services.figures().remove(figures);
  }

  private Result run(
      String name, CommandSession session, List<Object> arguments, BundleContext bundle) {
    try {
      Result result = dispatcher.run(name, arguments, context(session));
      Gogo.printIfRedirected(result);
      return result;
    } catch (CommandFailure failure) {
      throw StoppedBundles.addTo(failure, bundle);
    }
  }

  private @Nullable List<String> suggest(CommandSession session, List<Object> words) {
    return Suggestions.forLast(words.stream().map(String::valueOf).toList(), context(session))
        .orElse(null);
  }

  /** Gogo sends {@code System.err} to the standard error of the calling thread's job. */
  private Context context(CommandSession session) {
    return new Context(services, session.currentDir(), System.err);
  }

  private void register(BundleContext bundle, String name, Function function) {
    Map<String, String> properties =
        Map.of(CommandProcessor.COMMAND_SCOPE, Gogo.SCOPE, CommandProcessor.COMMAND_FUNCTION, name);
    registrations.add(
        bundle.registerService(Function.class, function, FrameworkUtil.asDictionary(properties)));
  }
}
