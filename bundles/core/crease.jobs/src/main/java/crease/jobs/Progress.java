package crease.jobs;

import crease.base.ProgressReport;

/** How far a stage of a job has come. */
public record Progress(String stage, String unit, long done, long total, long recalled, long later)
    implements ProgressReport {}
