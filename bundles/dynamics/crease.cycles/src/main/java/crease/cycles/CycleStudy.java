package crease.cycles;

import crease.figure.Subject;
import crease.proof.Problem;

/** A map and its cycles, to be drawn. */
public record CycleStudy(Problem problem, Census census) implements Subject {}
