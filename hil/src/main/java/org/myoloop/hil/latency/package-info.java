/** The three parts of latency: the estimator's response, the link, and computing. */
@NullMarked
package org.myoloop.hil.latency;

import org.jspecify.annotations.NullMarked;
