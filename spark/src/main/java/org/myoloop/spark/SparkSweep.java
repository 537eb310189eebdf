package org.myoloop.spark;

import org.myoloop.cli.Myoloop;

/** The program for spark-submit. It takes the arguments of {@code myoloop sweep}. */
public final class SparkSweep {
  private SparkSweep() {}

  public static void main(String[] args) {
    System.exit(Myoloop.sweepOn(new SparkEngine(), args));
  }
}
