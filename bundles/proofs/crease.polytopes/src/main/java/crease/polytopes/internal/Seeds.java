package crease.polytopes.internal;

import crease.proof.Histories;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The points of an attractor from which cells start, sorted by their words. */
final class Seeds {
  /** How many points of each run are taken. */
  private static final int POINTS = 1000;

  private final Attractor attractor;
  private final Map<String, List<Integer>> visits = new LinkedHashMap<>();
  private final Trail[] trails;
  private List<double[]> starts = List.of();

  /** Each of the attractor's runs must be longer than every word. */
  Seeds(Attractor attractor, Histories histories, int mostWords) {
    this.attractor = attractor;
    this.trails = new Trail[attractor.orbit().size()];
    Arrays.fill(trails, Trail.EMPTY);
    Map<String, List<Integer>> met = new LinkedHashMap<>();
    for (int first = 0; first < attractor.orbit().size(); first += attractor.run()) {
      Trail trail = Trail.EMPTY;
      String word = "";
      int length = Math.min(attractor.run(), histories.longest() + POINTS);
      for (int step = first; step < first + length && met.size() <= mostWords; step++) {
        Domain domain = attractor.passages().get(step).domain;
        trail = trail.alongOrbit(domain);
        trails[step] = trail;
        if (step >= first + histories.longest()) {
          word =
              histories.of(word.isEmpty() ? trail.word(histories.longest()) : word + domain.symbol);
          met.computeIfAbsent(word, any -> new ArrayList<>()).add(step);
        }
      }
    }
    for (Map.Entry<String, List<Integer>> visit : met.entrySet()) {
      starts = atEveryCorner(visit.getValue());
      if (!starts.isEmpty()) {
        visits.put(visit.getKey(), visit.getValue());
        break;
      }
    }
    visits.putAll(met);
  }

  /** For each word, the steps that have it. The word of the {@link #starts} is first. */
  Map<String, List<Integer>> visits() {
    return visits;
  }

  /** Points with one word, at each corner of the carried parameters; none if no word has such. */
  List<double[]> starts() {
    return starts;
  }

  Trail trail(int step) {
    return trails[step];
  }

  /**
   * The last runs are those of the corners. With nothing carried, the only run is the only corner.
   */
  private List<double[]> atEveryCorner(List<Integer> steps) {
    int runs = attractor.orbit().size() / attractor.run();
    List<double[]> points = new ArrayList<>();
    for (int run = runs - attractor.chart().corners().size(); run < runs; run++) {
      int wanted = run;
      Optional<Integer> step =
          steps.stream().filter(s -> s / attractor.run() == wanted).findFirst();
      if (step.isEmpty()) {
        return List.of();
      }
      points.add(attractor.orbit().get(step.get()));
    }
    return points;
  }
}
