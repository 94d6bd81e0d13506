package crease.settings.internal;

import crease.base.Defaults;
import crease.base.Workers;
import crease.proof.Budget;
import crease.proof.Prover;
import crease.proof.Strategy;
import java.io.InputStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Describes the configuration. No file could: each installed strategy brings its own budgets. */
@Component(
    service = MetaTypeProvider.class,
    property = MetaTypeProvider.METATYPE_PID + "=" + Defaults.PID)
public final class Description implements MetaTypeProvider, ObjectClassDefinition {
  private static final Budget THREADS =
      new Budget(
          Defaults.THREADS,
          "how many threads long work uses",
          Math.min(Workers.MOST_THREADS, Runtime.getRuntime().availableProcessors()),
          1,
          Workers.MOST_THREADS);

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Prover prover;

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
    // Unlike the prover's budgets, a strategy's have the presets that hold without configuration.
    Stream<Budget> budgets =
        Stream.ofNullable(prover)
            .<Strategy>flatMap(now -> Stream.concat(now.methods().stream(), now.cones().stream()))
            .flatMap(strategy -> strategy.budgets().stream());
    return Stream.concat(Stream.of(THREADS), budgets.distinct())
        .map(Attribute::new)
        .toArray(AttributeDefinition[]::new);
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
