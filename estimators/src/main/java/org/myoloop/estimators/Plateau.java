package org.myoloop.estimators;

/** A time in a trial during which the subject held a cued effort steadily. */
public record Plateau(double fromSeconds, double toSeconds, Effort effort) {}
