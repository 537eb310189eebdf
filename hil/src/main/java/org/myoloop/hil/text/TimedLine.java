package org.myoloop.hil.text;

/** A line of numbers, with its arrival time at the host. */
record TimedLine(SampleLine line, long nanos) {
  boolean has(String name) {
    return line.field(name).isPresent();
  }
}
