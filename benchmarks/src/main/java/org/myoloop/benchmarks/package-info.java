/** JMH benchmarks. */
@NullMarked
package org.myoloop.benchmarks;

import org.jspecify.annotations.NullMarked;
