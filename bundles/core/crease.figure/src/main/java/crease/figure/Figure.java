package crease.figure;

/** Something to draw, and the name of a view that draws it. */
public record Figure(String view, Subject subject) {}
