package crease.checker.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.claims.Finding;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A certificate beside a collision that was worked out by hand, and spoilt variants. With x = m U,
 * the map is U' = 0.8 - 1.8 |U| + m U^2. The last term is from 0 to 0.01, and its slope at most
 * 0.02.
 */
class CollisionCertificateTest {
  private static final Draft EXACT =
      new Draft(
          """
          {"format": "chaos-polytopes/1", "kind": "smooth", "family": "bent",
           "formulas": "x' = 0.8*m - 1.8*abs(x) + x^2", "parameters": {"m": ["-1", "0.01"]},
           "collision": {"parameter": "m", "at": ["0", "0"], "point": [["0", "0"]], "side": "above"},
           "bounds": [["-1", "1"]], "borders": [{"plane": ["1", "0"], "width": "1e-6"}],
           "pieces": [
            {"sides": [{"below": 0}], "map": [["1.8", "0.8"]],
             "error": [["0", "0.015"]], "radius": [["0.021"]]},
            {"sides": [{"above": 0}], "map": [["-1.8", "0.8"]],
             "error": [["0", "0.015"]], "radius": [["0.021"]]}],
           "rate": "1.7", "start": ["-0.5"],
           "cells": [
            {"piece": 0, "faces": [["1", "0.7"]], "branches": [0, 1],
             "next": [{"cell": 0, "gains": ["1.7"]}, {"cell": 1, "gains": ["1.7"]}]},
            {"piece": 1, "faces": [["-1", "0.82"]], "branches": [0, 1],
             "next": [{"cell": 0, "gains": ["1.7"]}, {"cell": 1, "gains": ["1.7"]}]}],
           "directions": 1, "forms": [[["1"]], [["1"]]],
           "branches": [
            {"cell": 0, "faces": [["1", "0.1"]], "credit": "0.8"},
            {"cell": 1, "faces": [["-1", "0.1"]], "credit": "0.8"}]}
          """);

  private static final Draft ENCLOSED = EXACT.with("[\"0\", \"0\"]", "[\"-1e-9\", \"1e-9\"]");

  @Test
  void theTruthPassesForItsSideAlone() {
    for (Draft draft : new Draft[] {EXACT, ENCLOSED}) {
      Finding.Valid valid = draft.valid();
      assertThat(valid.shortfall()).isEmpty();
      assertThat(valid.theorem()).contains("Let m be strictly above the border collision");
      assertThat(valid.box().orElseThrow().range("m").low().signum()).isPositive();
      assertThat(valid.beside().orElseThrow().reached()).isTrue();
    }
  }

  @Test
  void aBoxThatStartsBeyondTheCollisionDoesNotReachIt() {
    Draft later = EXACT.with("\"-1\", \"0.01\"", "\"1e-30\", \"0.01\"");
    assertThat(later.valid().beside().orElseThrow().reached()).isFalse();
  }

  /** A jump, however small, is as large as the attractor at some m. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "side": "above"  | "side": "below"             | piece 0 does not hold the map's
          "0.01"           | "0.02"                      | piece 0 does not hold the map's
          "0.01"           | "0"                         | the range does not reach beyond the collision
          "parameter": "m" | "parameter": "k"            | the map has other variables or parameters
          0.8*m            | 0.8*m + 1e-8                | no fixed point is seen to lie on the border
          abs(x)           | abs(x - 1e-8)               | no border passes there
          x^2              | x^2 + if(x > 0, 1e-40, 0)   | piece 1 lies where a piece is not seen to fix
          x^2              | x^2 + 0*log(0.005 - m)      | may be undefined
          """)
  void eachLieIsFoundOut(String passage, String lie, String reason) {
    assertThat(EXACT.with(passage, lie).reason()).contains(reason);
    assertThat(ENCLOSED.with(passage, lie).reason()).contains(reason);
  }

  /** This moves the collision to m = -1.25e-40, which only the ranges hold. */
  @Test
  void aCollisionThatIsGivenAsAPointMustBeExact() {
    assertThat(EXACT.with("0.8*m", "0.8*m + 1e-40").reason()).contains("is not proved");
    assertThat(ENCLOSED.with("0.8*m", "0.8*m + 1e-40").valid().shortfall()).isEmpty();
  }

  /** Each quotient is two smooth operations, and all of them are near 1. */
  @Test
  void theLongestChainOfQuotientsDoesNotOverflowTheStack() {
    String chain =
        IntStream.range(0, 580)
            .mapToObj(k -> "a%s = b/a%s; ".formatted(k + 1, k))
            .collect(Collectors.joining("", "b = 1 + 1e-9*x; a0 = b + 1e-9; ", "x' ="));
    Draft deep = EXACT.with("x' =", chain).with("abs(x)", "abs(x + x*a580)");
    assertThat(deep.reason()).contains("the border 0, which does not hold");
  }
}
