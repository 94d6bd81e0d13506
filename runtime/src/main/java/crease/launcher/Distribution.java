package crease.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;

/**
 * An installed Crease: the folder that holds {@code bundles} and {@code etc}. What to start follows
 * from the bundles' manifests.
 */
final class Distribution {
  /** The service that runs a command line. */
  private static final String ENTRY_POINT =
      BundleJar.key(BundleJar.SERVICE, ToIntFunction.class.getName());

  private final Path home;
  private final List<BundleJar> jars;

  Distribution(Path home) throws IOException {
    this.home = home;
    this.jars =
        BundleIndex.of(home.resolve("bundles"), home.resolve("lib").resolve("bundles.index"));
  }

  /** Whether this command line opens the prompt or the window. */
  boolean isSession(List<String> arguments) {
    for (BundleJar jar : jars) {
      if (jar.sessions().contains(commandOf(arguments))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The jars for one command, and for some services. A word that no bundle declares, such as {@code
   * help}, gets every bundle with a command.
   */
  StartPlan bundlesFor(List<String> arguments, List<String> services) {
    Set<String> wanted = serviceKeys(services);
    wanted.add(ENTRY_POINT);
    Set<String> commands = new HashSet<>();
    for (BundleJar jar : jars) {
      for (String key : jar.provides()) {
        if (key.startsWith(BundleJar.COMMAND)) {
          commands.add(key);
        }
      }
    }
    String typed = commandOf(arguments);
    wanted.addAll(commands.contains(typed) ? Set.of(typed) : commands);
    return withAllTheyNeed(wanted, wordsOf(arguments));
  }

  /** The jars that provide a service, and all that those need. None of them needs a display. */
  StartPlan providersOf(String service, List<String> arguments) {
    return withAllTheyNeed(serviceKeys(List.of(service)), wordsOf(arguments));
  }

  /** Every jar, or every jar but those that need a display. */
  List<Path> allBundles(boolean withDisplay) {
    List<Path> files = new ArrayList<>();
    for (BundleJar jar : jars) {
      if (withDisplay || !jar.needsADisplay()) {
        files.add(jar.file());
      }
    }
    return files;
  }

  Map<String, String> frameworkProperties() throws IOException {
    Properties properties = new Properties();
    try (Reader reader =
        Files.newBufferedReader(home.resolve("etc").resolve("framework.properties"))) {
      properties.load(reader);
    }
    Map<String, String> settings = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      settings.put(key, properties.getProperty(key));
    }
    return settings;
  }

  /**
   * The wanted jars and all that they need. A started jar needs all that it declares; one that is
   * only installed needs just its packages.
   */
  private StartPlan withAllTheyNeed(Set<String> wanted, Set<String> words) {
    Set<Path> installed = new TreeSet<>();
    Set<Path> started = new TreeSet<>();
    Set<String> packages = new HashSet<>();
    int before = -1;
    while (installed.size() + started.size() > before) {
      before = installed.size() + started.size();
      for (BundleJar jar : jars) {
        if (jar.needsADisplay() || started.contains(jar.file())) {
          continue;
        }
        boolean imported = !Collections.disjoint(packages, jar.exports());
        if (!Collections.disjoint(wanted, jar.provides()) || (imported && !jar.hasComponents())) {
          started.add(jar.file());
          wanted.addAll(jar.needs());
        }
        if ((imported || started.contains(jar.file())) && installed.add(jar.file())) {
          packages.addAll(jar.importsFor(words));
        }
      }
    }
    return new StartPlan(List.copyOf(installed), List.copyOf(started), wanted);
  }

  /** The words of a command line, each up to its equals sign. */
  private static Set<String> wordsOf(List<String> arguments) {
    Set<String> words = new HashSet<>();
    for (String argument : arguments) {
      words.add(argument.split("=", 2)[0]);
    }
    return words;
  }

  private static String commandOf(List<String> arguments) {
    return BundleJar.key(BundleJar.COMMAND, arguments.isEmpty() ? "" : arguments.get(0));
  }

  private static Set<String> serviceKeys(List<String> services) {
    Set<String> keys = new HashSet<>();
    for (String service : services) {
      keys.add(BundleJar.key(BundleJar.SERVICE, service));
    }
    return keys;
  }
}
