package crease.entropy;

import crease.certificate.entropy.LowerBound;
import crease.figure.Subject;
import crease.proof.Problem;
import crease.proof.entropy.EntropyBounds;
import java.util.List;
import java.util.Optional;

/**
 * Proved bounds on entropy, with the slabs of the lower one. Points have a number for each
 * variable.
 *
 * @param axes the places of the two variables that are shown, or of the only one
 * @param slabs the corners of a section through the middle of each: a segment, or else a polygon
 * @param attractors points of those that the middle map seems to have
 * @param lower the cells and slabs themselves, if any were found
 */
public record EntropyPicture(
    Problem problem,
    EntropyBounds bounds,
    List<Integer> axes,
    List<List<double[]>> slabs,
    List<double[]> attractors,
    Optional<LowerBound> lower)
    implements Subject {}
