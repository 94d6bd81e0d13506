package crease.figure;

import crease.certificate.polytope.PolytopeCertificate;

/**
 * A certificate of polytopes to be drawn. Drawing does not check it.
 *
 * @param note plain text that gives the result of its check
 */
public record PolytopeEvidence(PolytopeCertificate certificate, String note) implements Subject {}
