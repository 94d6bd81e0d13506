package crease.orbits.internal.registers;

/**
 * The JDK's module of the Vector API.
 *
 * <p>A JVM that is started with it prints a warning, and starts more slowly. So it is added only
 * when it is needed, in the way that the JDK adds the module of its own management agent. That
 * takes the package {@code jdk.internal.module}, which the launcher's manifest exports. A layer of
 * one's own would not do: the JVM inlines the API's methods only if the boot loader defined them.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /**
   * Adds the module if this JVM lacks it, and says how many doubles its widest vectors hold.
   *
   * @throws ReflectiveOperationException if the JDK has no such module, or does not let it be added
   */
  static int load() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
      bootClass("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    }
    Object species = bootClass(NAME + ".DoubleVector").getField("SPECIES_PREFERRED").get(null);
    return (int) bootClass(NAME + ".VectorSpecies").getMethod("length").invoke(species);
  }

  /** Defines a class that sees both this module and this bundle, whose own classes cannot. */
  static Class<?> define(byte[] code) {
    return new Loader().define(code);
  }

  private static Class<?> bootClass(String name) throws ClassNotFoundException {
    return Class.forName(name, true, null);
  }

  /** Asks the boot loader first, and then the bundle. */
  private static final class Loader extends ClassLoader {
    Loader() {
      super(null);
    }

    Class<?> define(byte[] code) {
      return defineClass(null, code, 0, code.length);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return Class.forName(name);
    }
  }
}
