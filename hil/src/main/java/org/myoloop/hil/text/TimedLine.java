package org.myoloop.hil.text;

/**
 * A line of numbers, with its arrival time at the host, and how many lines of any kind came before
 * it.
 */
record TimedLine(SampleLine line, long nanos, int number) {
  boolean has(String name) {
    return line.field(name).isPresent();
  }
}
