package crease.boundaries.internal;

import crease.exact.Point;
import java.util.List;

/**
 * One unbroken curve on which a condition fails.
 *
 * @param vertices each has the parameter across as x, and the other as y
 */
record Boundary(Condition condition, List<Point> vertices) {}
