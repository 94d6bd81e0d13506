package crease.portrait.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Certificate;
import crease.certificate.CertificateReader;
import crease.exact.Rational;
import crease.portrait.internal.RepaidCut.Stage;
import org.junit.jupiter.api.Test;

class RepaidCutTest {
  /** The map (1 - 1.3|x|, y/2), whose cones measure the width of a segment. */
  private static final String TENT =
      """
      {"format": "chaos-certificate/1", "family": "tent", "parameters": {},
       "pieces": [
        {"name": "L", "domain": [["-1", "0", "0"]], "maps": [["1.3", "0", "1", "0", "0.5", "0"]]},
        {"name": "R", "domain": [["1", "0", "0"]], "maps": [["-1.3", "0", "1", "0", "0.5", "0"]]}],
       "growth": "cone", "rate": "1.3",
       "cells": [
        {"piece": 0, "next": [0, 1], "rays": [["1", "1"], ["1", "-1"]],
         "polygon": [["-0.5", "-1"], ["0.1", "-1"], ["0.1", "1"], ["-0.5", "1"]]},
        {"piece": 1, "next": [0, 1], "rays": [["1", "1"], ["1", "-1"]],
         "polygon": [["-0.1", "-1"], ["1.1", "-1"], ["1.1", "1"], ["-0.1", "1"]]}]}
      """;

  /** The border's orbit 0, 1, -0.3, 0.61 keeps clear of it, so the half grows by 1.3 a step. */
  @Test
  void halfASegmentGrowsByTheSlopeUntilItIsLongerThanTheWhole() {
    Certificate tent = CertificateReader.read(TENT);

    RepaidCut cut = RepaidCut.slowest(tent).orElseThrow();

    assertThat(cut.stages().stream().map(Stage::size).map(Rational::toString))
        .containsExactly("0.5", "0.65", "0.845", "1.0985");
    assertThat(cut.stages().stream().map(Stage::isCut)).containsExactly(true, false, false, false);
  }
}
