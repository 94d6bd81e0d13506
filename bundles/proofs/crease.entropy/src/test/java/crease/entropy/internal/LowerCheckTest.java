package crease.entropy.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.entropy.EntropyCertificate;
import crease.certificate.entropy.EntropyJson;
import crease.certificate.polytope.Work;
import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.proof.FamilyCheck;
import crease.proof.entropy.LowerCheck;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Horseshoes that can be checked by hand, and each condition spoilt in them. */
class LowerCheckTest {
  /**
   * The slabs have 0.1 <= |x| <= 0.6 and |y| <= 0.2. Their images have |y| <= 0.12. The inner faces
   * go to x >= 0.68, and the outer ones to x <= -0.78.
   */
  private static final String ONE_DIRECTION =
      """
      {"format": "entropy-certificate/1", "family": "typed", "parameters": {"a": ["3", "3"]},
       "formulas": "x' = 1 - a*abs(x) + 0.1*y; y' = 0.2*x",
       "region": [["-1", "1"], ["-2", "2"]],
       "lower": {"rate": "2", "directions": 1, "cells": [
        {"centre": ["0", "0"], "axes": [["1", "0"], ["0", "0.2"]], "weight": "1", "slabs": [
         {"middle": ["-0.35"], "radius": ["0.25"], "next": 0},
         {"middle": ["0.35"], "radius": ["0.25"], "next": 0}]}]}}
      """;

  /**
   * A tent on each side of x + y = 0, times a stretch of x - y. The squares about (-1, -1) and (1,
   * 1) overlap, and cross that border. Their faces leave the two slabs with x + y beyond 1/2. Each
   * piece stretches a slab 8 times about its middle, which it takes to 0. So the sides of a square
   * go 12 from 0, and the face goes to |x + y| = 12, while the slabs have |x|, |y| <= 2.5.
   */
  private static final String TWO_DIRECTIONS =
      """
      {"format": "entropy-certificate/1", "family": "typed", "parameters": {},
       "formulas": "x' = 4*abs(x + y) + 4*(x - y) - 8; y' = 4*abs(x + y) - 4*(x - y) - 8",
       "region": [["-3", "3"], ["-3", "3"]],
       "lower": {"rate": "2", "directions": 2, "cells": [
        {"centre": ["0", "0"], "axes": [["1", "0"], ["0", "1"]], "weight": "1", "slabs": [
         {"middle": ["-1", "-1"], "radius": ["1.5", "1.5"], "faces": [["1", "1"]], "next": 0},
         {"middle": ["1", "1"], "radius": ["1.5", "1.5"], "faces": [["-1", "-1"]], "next": 0}]}]}}
      """;

  @Test
  void bothHorseshoesAreValid() {
    assertThat(failedConditions(ONE_DIRECTION)).isEmpty();
    assertThat(failedConditions(TWO_DIRECTIONS)).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a slab leaves the region    | ["-1", "1"] | ["-0.59", "1"]                 | 1
          a slab meets a border       | 0.1*y       | 0.1*abs(y)                     | 1
          a slab touches a border     | ["0.35"]    | ["0.25"]                       | 1
          a pole cancels              | 0.2*x       | 0.2*x + 1/y - 1/y              | 1
          the axes are parallel       | "0", "0.2"  | "2", "0"                       | 1
          a slab is listed twice      | ["-0.35"]   | ["0.35"]                       | 2
          two slabs overlap           | ["-0.35"]   | ["0.7"]                        | 2
          an image passes a side      | 0.2*x       | 0.34*x                         | 3
          an inner face falls short   | 1 - a*      | 0.91 - a*                      | 4
          an outer face falls short   | 1 - a*      | 1.19 - a*                      | 4
          one map of the box is weak  | ["3", "3"]  | ["2.6", "3"]                   | 4
          the rate is above 2         | "rate": "2" | "rate": "2.000000000000000001" | 5
          """)
  void aSpoiltConditionIsFoundWithOneDirection(String how, String good, String bad, int condition) {
    assertThat(failedConditions(ONE_DIRECTION.replace(good, bad))).as(how).containsOnly(condition);
  }

  /** The face 4 (s1 + s2) = 1 goes to |x + y| = 3, and the other slab reaches to 5. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a face is past the border | [["1", "1"]] | [["0.7", "0.7"]] | 1
          two slabs overlap         | [["1", "1"]] | [["0.5", "0.5"]] | 2
          a face cuts off too much  | [["1", "1"]] | [["4", "4"]]     | 4
          x - y is not stretched    | 4*(x - y)    | 0.4*(x - y)      | 4
          """)
  void aSpoiltConditionIsFoundWithFaces(String how, String good, String bad, int condition) {
    assertThat(failedConditions(TWO_DIRECTIONS.replace(good, bad))).as(how).containsOnly(condition);
  }

  /** Every image lies beyond all the slabs of a cell that has none. */
  @Test
  void aCellWithoutSlabsCarriesNoWeight() {
    String empty =
        """
        , {"centre": ["0", "0"], "axes": [["1", "0"], ["0", "1"]], "weight": "1", "slabs": []}]}}
        """;
    String text = ONE_DIRECTION.replace("\"next\": 0", "\"next\": 1").replace("]}}", empty);
    assertThat(failedConditions(text)).containsExactly(5);
  }

  private static List<Integer> failedConditions(String text) {
    EntropyCertificate certificate = EntropyJson.read(text);
    MapFamily family =
        new FormulaFamily("typed", "", certificate.subject().formulas().orElseThrow());
    return LowerCheck.faults(
            certificate.lower().orElseThrow(),
            certificate.region(),
            family,
            FamilyCheck.box(certificate.subject().parameters(), family),
            Work.forText(text.length()))
        .map(LowerCheck.Fault::condition)
        .toList();
  }
}
