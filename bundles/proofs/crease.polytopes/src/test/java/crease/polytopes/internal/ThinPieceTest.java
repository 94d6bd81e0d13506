package crease.polytopes.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.polytope.PolytopeReader;
import crease.certificate.polytope.Work;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.proof.Polytopes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A smooth certificate must not pass over a piece that acts only on a line. */
class ThinPieceTest {
  private static final String OF_IDENTITY =
      """
      {"format": "chaos-polytopes/1", "kind": "smooth", "family": "given", "parameters": {},
       "bounds": [["-1", "1"], ["-1", "1"]], "borders": [],
       "pieces": [{"sides": [], "map": [["1", "0", "0"], ["0", "1", "0"]]}],
       "rate": "2", "start": ["0", "0"], "cells": [{"piece": 0, "faces": [], "next": []}],
       "directions": 1, "forms": [[["1", "0"], ["0", "-1"]]]}
      """;

  private record Given(String name, String description, List<Piece> pieces) implements MapFamily {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public PiecewiseMap at(ParameterBox point) {
      return new PiecewiseMap(pieces);
    }
  }

  @Test
  void aPieceWithoutAreaIsRefusedThoughTheFormulasNeverTakeIt() {
    HalfPlane right = HalfPlane.of(1, 0, 0);
    Piece plane = new Piece("P", List.of(), AffineMap.IDENTITY);
    Piece line = new Piece("L", List.of(right, right.opposite()), AffineMap.IDENTITY);
    assertThat(mismatch(plane)).isEmpty();
    assertThat(mismatch(plane, line).orElseThrow()).contains("the piece 'L' has no area");
  }

  private static Optional<String> mismatch(Piece... pieces) {
    return new Polytopes(PolytopeReader.read(OF_IDENTITY))
        .mismatch(
            new Given("given", "", List.of(pieces)), new ParameterBox(Map.of()), Work.unlimited());
  }
}
