package crease.settings.internal;

import crease.analysis.Analysis;
import crease.analysis.AnalysisOptions;
import crease.analysis.Call;
import crease.base.Defaults;
import crease.base.Workers;
import crease.proof.ConeStrategy;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.ObjectClassDefinition;

/**
 * Describes the configuration. No file could: each strategy and analysis brings its own options.
 */
@Component(
    service = MetaTypeProvider.class,
    property = MetaTypeProvider.METATYPE_PID + "=" + Defaults.PID)
public final class ConfigurationSchema implements MetaTypeProvider, ObjectClassDefinition {
  @Reference(policy = ReferencePolicy.DYNAMIC)
  private volatile List<TrappingStrategy> methods = List.of();

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private volatile List<ConeStrategy> cones = List.of();

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private volatile List<Analysis> analyses = List.of();

  @Override
  public ObjectClassDefinition getObjectClassDefinition(String id, @Nullable String locale) {
    if (!Defaults.PID.equals(id)) {
      throw new IllegalArgumentException("only " + Defaults.PID + " is described, not " + id);
    }
    return this;
  }

  @Override
  public AttributeDefinition @Nullable [] getAttributeDefinitions(int filter) {
    if (filter == REQUIRED) {
      return null;
    }
    int cores = Math.min(Workers.MOST_THREADS, Runtime.getRuntime().availableProcessors());
    List<Attribute> all =
        new ArrayList<>(List.of(new Attribute(Defaults.THREADS, Call.THREADS.preset(cores))));
    Stream.<Strategy>concat(methods.stream(), cones.stream())
        .flatMap(strategy -> strategy.options().stream())
        .forEach(option -> all.add(new Attribute(option.name(), option)));
    for (Analysis analysis : analyses) {
      AnalysisOptions options = new AnalysisOptions(analysis, Optional.empty());
      options.inputs().forEach(option -> all.add(new Attribute(options.key(option), option)));
    }
    return all.stream().distinct().toArray(AttributeDefinition[]::new);
  }

  @Override
  public String getID() {
    return Defaults.PID;
  }

  @Override
  public String getName() {
    return "Crease";
  }

  @Override
  public String getDescription() {
    return "The values of options that a command is not given";
  }

  @Override
  public String @Nullable [] getLocales() {
    return null;
  }

  @Override
  public @Nullable InputStream getIcon(int size) {
    return null;
  }
}
