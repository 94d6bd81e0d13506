package crease.polytopes.internal;

import crease.exact.Interval;
import java.util.List;

/**
 * What the search knows of one attractor.
 *
 * @param bounds the box about it that is taken as the cube
 * @param orbit consecutive points on it, in the cube's coordinates
 * @param exponent an estimate of its largest Lyapunov exponent
 */
record Attractor(List<Interval> bounds, RoundedTree tree, List<double[]> orbit, double exponent) {}
