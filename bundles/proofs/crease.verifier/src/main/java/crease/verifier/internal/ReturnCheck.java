package crease.verifier.internal;

import crease.base.Interruption;
import crease.certificate.Cell;
import crease.exact.ConvexPolygon;
import crease.exact.Cover;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.proof.ReturnRegion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Checks a {@link ReturnRegion} by pushing its polygon through the map, cutting it at each border.
 *
 * <p>Parts without area are dropped. That loses no orbit that avoids the borders: nearby points
 * share its itinerary, they fill an area of the polygon, and invertible pieces keep it an area.
 */
final class ReturnCheck {
  /**
   * The points that have followed an itinerary so far, where they are now.
   *
   * @param next is filled in with the stage that they come to in each piece
   */
  private record Front(List<Integer> itinerary, ConvexPolygon polygon, List<Integer> next) {}

  /** The part of a front in one piece, and the stages that its image comes to. */
  private record Stage(int piece, ConvexPolygon part, List<Integer> next) {}

  private final List<Piece> pieces;
  private final List<HalfPlane> sides;
  private final Set<List<Integer>> words = new HashSet<>();
  private final Set<List<Integer>> prefixes = new HashSet<>();
  private final List<Stage> stages = new ArrayList<>();

  private ReturnCheck(ReturnRegion region, PiecewiseMap map) {
    this.pieces = map.pieces();
    this.sides = region.polygon().sides();
    for (ReturnRegion.Word word : region.words()) {
      words.add(word.pieces());
      int length = word.pieces().size();
      while (length > 0 && prefixes.add(word.pieces().subList(0, length))) {
        length--;
      }
    }
  }

  /**
   * Why the region's claim is false, or cannot be confirmed; empty if it is true.
   *
   * @param visited is given the vertices of polygons that together hold all the orbits
   */
  static Optional<String> flaw(
      ReturnRegion region, PiecewiseMap map, Consumer<List<Point>> visited) {
    if (!region.polygon().hasArea()) {
      return Optional.of("the region has no area");
    }
    if (!map.pieces().stream().allMatch(piece -> piece.map().isInvertible())) {
      return Optional.of("a return region needs invertible pieces");
    }
    return new ReturnCheck(region, map).follow(region.polygon(), visited);
  }

  /** The stages of the excursions as cells, for a region that has no {@link #flaw}. */
  static List<Cell> stages(ReturnRegion region, PiecewiseMap map) {
    ReturnCheck check = new ReturnCheck(region, map);
    Optional<String> flaw = check.follow(region.polygon(), vertices -> {});
    if (flaw.isPresent()) {
      throw new IllegalArgumentException(flaw.get());
    }
    return check.stages.stream()
        .map(stage -> new Cell(stage.piece(), stage.part().vertices(), stage.next()))
        .toList();
  }

  private Optional<String> follow(ConvexPolygon start, Consumer<List<Point>> visited) {
    Front first = new Front(List.of(), start, noStages());
    Deque<Front> fronts = new ArrayDeque<>(List.of(first));
    while (!fronts.isEmpty()) {
      Interruption.check();
      Front front = fronts.pop();
      visited.accept(front.polygon().vertices());
      Optional<Point> gap = Cover.gap(front.polygon(), pieces.stream().map(Piece::domain).toList());
      if (gap.isPresent()) {
        return Optional.of("no piece of the map holds " + gap.get().toShortString());
      }
      for (int index = 0; index < pieces.size(); index++) {
        Piece piece = pieces.get(index);
        ConvexPolygon part = front.polygon().cut(piece.domain());
        if (!part.hasArea()) {
          continue;
        }
        if (words.contains(front.itinerary()) && isInside(part)) {
          front.next().set(index, first.next().get(index));
          continue;
        }
        List<Integer> longer = new ArrayList<>(front.itinerary());
        longer.add(index);
        if (!prefixes.contains(longer)) {
          return Optional.of("some points follow " + spell(longer) + " without having returned");
        }
        Stage stage = new Stage(index, part, noStages());
        front.next().set(index, stages.size());
        stages.add(stage);
        fronts.push(new Front(longer, part.image(List.of(piece.map())), stage.next()));
      }
    }
    return Optional.empty();
  }

  private List<Integer> noStages() {
    return new ArrayList<>(Collections.nCopies(pieces.size(), Cell.NONE));
  }

  private boolean isInside(ConvexPolygon part) {
    return sides.stream().allMatch(side -> part.vertices().stream().allMatch(side::contains));
  }

  private String spell(List<Integer> itinerary) {
    return itinerary.stream().map(i -> pieces.get(i).name()).collect(Collectors.joining(" "));
  }
}
