package crease.portrait.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.charts.PhaseLayer;
import crease.exact.Rational;
import crease.figure.Extent;
import crease.options.Option;
import crease.options.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The options of the portrait, with some layers installed. */
record PortraitOptions(List<PhaseLayer> installed) {
  static final String ATTRACTOR = "attractor";
  static final String CELLS = "cells";

  private static final String START = "X,Y";
  private static final Option<Rational> COORDINATE = Option.number("orbit", START, "a coordinate");

  static final Option<List<Rational>> ORBIT =
      Option.of(
              COORDINATE.name(),
              START,
              "draws the orbit from this point of the figure, or from a value for each variable",
              PortraitOptions::readStart)
          .with(Option.Trait.REPEATED)
          .with(Option.Trait.PICKED);

  static final Option<Integer> STEPS =
      Option.whole("steps", "how many steps of each --orbit to draw", 1, 100_000).preset(2000);

  private static final int MOST_ORBITS = 100;

  /** The option {@code --layers}. */
  Option<List<String>> layers() {
    List<String> names =
        Stream.concat(Stream.of(ATTRACTOR, CELLS), installed.stream().map(PhaseLayer::name))
            .distinct()
            .toList();
    return Option.switches("layers", "what to show", names).preset(ATTRACTOR + "," + CELLS);
  }

  List<Option<?>> all() {
    List<Option<?>> all =
        new ArrayList<>(List.of(layers(), Scene.AXES, Extent.OPTION, ORBIT, STEPS));
    for (PhaseLayer layer : installed) {
      layer.options().stream()
          .filter(option -> all.stream().noneMatch(other -> other.name().equals(option.name())))
          .forEachOrdered(all::add);
    }
    return all;
  }

  /** The installed layers that are switched on. */
  List<PhaseLayer> chosen(Options given) {
    List<String> names = given.get(layers());
    return installed.stream().filter(layer -> names.contains(layer.name())).toList();
  }

  /** The starts of the user's orbits. */
  static List<List<Rational>> starts(Options given) {
    if (given.texts(ORBIT.name()).size() > MOST_ORBITS) {
      throw new BadInputException("a portrait shows at most " + MOST_ORBITS + " orbits");
    }
    return given.all(ORBIT);
  }

  private static List<Rational> readStart(String text) {
    List<Rational> start =
        Stream.of(text.split(",", -1)).map(String::strip).map(COORDINATE::read).toList();
    if (start.stream().anyMatch(value -> !Double.isFinite(value.toDouble()))) {
      throw new BadInputException("--orbit " + Names.quote(text) + " is too far away to follow");
    }
    return start;
  }
}
