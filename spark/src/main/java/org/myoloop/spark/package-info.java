/** Runs a sweep's subjects on Apache Spark, and leaves all else to the myoloop command. */
@NullMarked
package org.myoloop.spark;

import org.jspecify.annotations.NullMarked;
