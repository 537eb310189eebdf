/** A run's results: measurements, limits, verdicts, and the evidence that goes with them. */
@NullMarked
package org.myoloop.features.verdict;

import org.jspecify.annotations.NullMarked;
