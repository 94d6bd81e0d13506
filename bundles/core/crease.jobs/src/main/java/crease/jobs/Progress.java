package crease.jobs;

/**
 * How far a stage of long work has come.
 *
 * @param stage what is under way, such as "level 12 of 20"; empty if there is one stage
 * @param unit what is counted, in the plural
 * @param recalled how many of those done were done by an earlier run, and so tell nothing of the
 *     rate
 * @param later an estimate of how many more the later stages hold
 */
public record Progress(
    String stage, String unit, long done, long total, long recalled, long later) {}
