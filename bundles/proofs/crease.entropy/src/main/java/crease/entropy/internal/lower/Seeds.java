package crease.entropy.internal.lower;

import crease.entropy.internal.Habitat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the paths of a tower start.
 *
 * @param bulk points of the chaotic attractors, if there are any
 * @param cycles a point of each of the shortest
 */
record Seeds(List<double[]> bulk, List<double[]> cycles) {
  private static final int COUNT = 6;

  static Seeds of(Habitat habitat) {
    List<double[]> bulk = habitat.bulk();
    return new Seeds(
        IntStream.range(0, COUNT).mapToObj(k -> bulk.get(k * bulk.size() / COUNT)).toList(),
        habitat.cycles().stream().limit(COUNT).map(cycle -> cycle[0]).toList());
  }

  List<double[]> all() {
    return Stream.concat(bulk.stream(), cycles.stream()).toList();
  }
}
