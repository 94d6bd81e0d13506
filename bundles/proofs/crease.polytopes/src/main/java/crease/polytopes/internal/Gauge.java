package crease.polytopes.internal;

import crease.certificate.polytope.Sizes;
import crease.exact.Rational;
import java.util.List;

/**
 * How the cells of a trap measure sizes, and how those grow.
 *
 * @param gains for each cell, that of each of its exits
 */
record Gauge(Sizes sizes, Rational rate, List<List<Rational>> gains) {}
