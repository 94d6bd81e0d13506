package crease.checker.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.claims.Finding;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A smooth certificate that was worked out by hand, and spoilt variants. The coordinates are x, y
 * and 5 m.
 *
 * <p>The frames have x from -0.8 to 0, and from 0 to 1. There 0.04 x^2 is within 0.0032 of -0.032 x
 * - 0.0032, and within 0.005 of 0.04 x - 0.005. Its slope is within 0.032 and 0.04 of theirs. The
 * rest is as in the example of docs/reference/polytopes.md.
 */
class SmoothCertificateTest {
  private static final Draft TRUE =
      new Draft(
          """
          {"format": "chaos-polytopes/1", "kind": "smooth", "family": "bent",
           "formulas": "x' = 0.8 - 1.8*abs(x) + 0.04*x^2; y' = 0.1*x + 0.5*y + m",
           "parameters": {"m": ["-0.2", "0.2"]},
           "bounds": [["-1", "1"], ["-1", "1"]], "carried": ["m"],
           "borders": [{"plane": ["1", "0", "0", "0"]}],
           "pieces": [
            {"sides": [{"below": 0}],
             "frame": [["2.5", "0", "0", "1"], ["0", "1", "0", "0"], ["0", "0", "1", "0"]],
             "map": [["1.768", "0", "0", "0.7968"], ["0.1", "0.5", "0.2", "0"]],
             "error": [["0", "0", "0", "0.0033"], ["0", "0", "0", "1e-9"]],
             "radius": [["0.033", "0"], ["1e-9", "0"]]},
            {"sides": [{"above": 0}],
             "frame": [["2", "0", "0", "-1"], ["0", "1", "0", "0"], ["0", "0", "1", "0"]],
             "map": [["-1.76", "0", "0", "0.795"], ["0.1", "0.5", "0.2", "0"]],
             "error": [["0", "0", "0", "0.0051"], ["0", "0", "0", "1e-9"]],
             "radius": [["0.041", "0"], ["1e-9", "0"]]}],
           "rate": "1.7", "starts": [["-0.5", "0"], ["-0.4", "0"]],
           "cells": [
            {"piece": 0, "faces": [["1", "0", "0", "0.7"]], "branches": [0, 1],
             "next": [{"cell": 0, "gains": ["1.7"]}, {"cell": 1, "gains": ["1.7"]}]},
            {"piece": 1, "faces": [["-1", "0", "0", "0.81"]], "branches": [0, 1],
             "next": [{"cell": 0, "gains": ["1.7"]}, {"cell": 1, "gains": ["1.7"]}]}],
           "directions": 1, "forms": [[["1", "0"], ["0", "-1"]], [["1", "0"], ["0", "-1"]]],
           "branches": [
            {"cell": 0, "faces": [["1", "0", "0", "0.1"]], "credit": "0.8"},
            {"cell": 1, "faces": [["-1", "0", "0", "0.1"]], "credit": "0.8"}]}
          """);

  @Test
  void theTruthPasses() {
    Finding.Valid valid = TRUE.valid();
    assertThat(valid.shortfall()).isEmpty();
    assertThat(valid.theorem()).contains("m=-0.2:0.2", "ln(1.7)", "has sensitive dependence");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "0.0033"                 | "0.0031"                            | piece 0 does not hold the map's
          "0", "0", "0.0051"       | "0.001", "0", "0.0051"              | piece 1 does not hold the map's
          "0.041"                  | "0.039"                             | piece 1 does not hold the map's
          "0.041"                  | "0.1"                               | the gain into cell 0 is not reached
          "-0.2", "0.2"            | "-0.2", "0.21"                      | piece 0 does not hold the map's
          "-0.2", "0.2"            | "0", "0"                            | what is carried must be a parameter with a range
          "0", "0", "0.7"          | "0", "0", "0.85"                    | cell 0 is not within the frame of its piece
          "2.5", "0", "0", "1"     | "0", "0", "0", "0"                  | piece 0 lies where a matrix is singular
          ["0", "0", "1", "0"]]    | ["0", "0", "1", "-9"]]              | piece 0 lies where a value is outside its range
          abs(x)                   | abs(x - 1e-6)                       | the border 0, which does not hold
          abs(x)                   | abs(x + 1e-6*y^2)                   | the border 0, which does not hold
          {"plane"                 | {"frame": [["2", "0", "0", "0"], ["0", "1", "0", "0"], ["0", "0", "1", "0"]], "plane" | the border 0, which does not hold
          {"plane"                 | {"role": "seam", "plane"            | piece 0 has fewer sides than the formulas make tests
          1.8*abs(x)               | 1.8*x                               | piece 0 has more sides than the formulas make tests
          0.5*y                    | 0.5*y + 0*abs(y)                    | piece 0 has fewer sides than the formulas make tests
          ["0", "-1"]              | ["0", "1"]                          | too many positive directions
          "-0.4", "0"              | "0.4", "0"                          | the start is not in the cell
          0.5*y                    | 0.5*y + log(x + 0.5) - log(x + 0.5) | 'log(x + 0.5)' may be undefined
          0.5*y                    | 0.5*y + 0/y                         | may be undefined
          0.5*y                    | 0.5*y + 0*sqrt(y^2)                 | may be undefined or not smooth
          0.5*y                    | 0.5*y + 0/m                         | may be undefined
          0.04*x^2                 | 0.04*x^2 + 1e-12*sin(1e10*x)        | piece 0 does not hold the map's
          "radius": [["0.033"      | "spread": {"k": [["0", "0"], ["0", "0"]]}, "radius": [["0.033" | which follows nothing
          """)
  void eachLieIsFoundOut(String passage, String lie, String reason) {
    assertThat(TRUE.with(passage, lie).reason()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "directions": 1   | "directions": 2                                         | as many directions as its order
          {"piece": 0,      | {"piece": 0, "shares": [{"border": 0, "above": "0.6"}], | can have no shares
          , ["-0.4", "0"]]  | ]                                                       | one for each corner
          [{"below": 0}]    | [{"below": 0}, {"above": 0}]                            | can pass a border only once
          "kind": "smooth"  | "kind": "affine"                                        | needs "kind": "smooth"
          """)
  void whatTheTheoremDoesNotAllowIsNoCertificate(String passage, String other, String fault) {
    assertThatThrownBy(TRUE.with(passage, other)::check).hasMessageContaining(fault);
  }

  @Test
  void aCutMustBeRepaid() {
    assertThat(TRUE.with("\"credit\": \"0.8\"", "\"credit\": \"0.85\"").valid().shortfall())
        .isPresent();
  }

  /** The slopes of 0.04 x^2 are 0.032 s and 0.04 s, about those of the map, for the first row s. */
  @Test
  void aSpreadMayFollowARowOfTheFrame() {
    String radius = "\"radius\": [[\"0.041\"";
    String spread =
        "\"spread\": {\"%s\": [[\"0.04\", \"0\"], [\"0\", \"0\"]]}, \"radius\": [[\"1e-9\"";
    assertThat(TRUE.with(radius, spread.formatted(1)).valid().shortfall()).isEmpty();
    assertThat(TRUE.with(radius, spread.formatted(2)).reason()).contains("does not hold");
  }

  /** x sign(x) is |x|, but 0 has a piece of its own. Without its y, each piece is singular. */
  @Test
  void theValueOnABorderIsPassedOverOnlyIfNoPieceIsSingular() {
    Draft signed = TRUE.with("abs(x)", "x*sign(x)");
    assertThat(signed.valid().theorem()).contains("On a border, let f be its limit");
    assertThat(signed.with("0.5*y", "0*y").with("\"0.5\"", "\"0\"").reason())
        .contains("a singular piece may lead there");
  }

  @Test
  void longNumbersInBordersThatNoImageReachesCountAsWork() {
    String seams =
        """
        , {"role": "seam", "plane": ["0", "0", "0", "1"]},
        {"role": "seam", "plane": ["0", "0", "0", "1/%s"], "width": "1/%s"}],
        """
            .formatted(BigInteger.valueOf(3).pow(20_000), BigInteger.valueOf(7).pow(11_000));
    String piece =
        """
        {"sides": [{"below": 0}, {"below": 1}, {"above": 2}],
         "map": [["0", "0", "0", "0"], ["0", "0", "0", "0"]],
         "error": [["0", "0", "0", "9"], ["0", "0", "0", "9"]], "radius": [["9", "9"], ["9", "9"]]}
        """;
    Draft heavy =
        TRUE.with("\"0\"]}],\n \"pieces\"", "\"0\"]}" + seams + "\"pieces\"")
            .with("0}],\n   \"frame\"", "0}, {\"above\": 1}], \"frame\"")
            .with("],\n \"rate\"", ("," + piece).repeat(25) + "], \"rate\"");
    assertThatThrownBy(heavy::check).hasMessageContaining("past the limit on the work");
  }

  @Test
  void aLongShearCountsAsWork() {
    String shear = "\"shear\": [[\"0\", \"0\"], [\"1e-10000\", \"0\"]], \"carried\"";
    assertThatThrownBy(TRUE.with("\"carried\"", shear)::check)
        .hasMessageContaining("past the limit on the work");
  }
}
