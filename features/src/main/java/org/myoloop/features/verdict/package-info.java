/** Measurements, their limits, and the verdicts that follow. */
@NullMarked
package org.myoloop.features.verdict;

import org.jspecify.annotations.NullMarked;
