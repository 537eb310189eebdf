/** Accuracy against disturbances over a cohort, apart from any scenario. */
@NullMarked
package org.myoloop.features.sweep;

import org.jspecify.annotations.NullMarked;
