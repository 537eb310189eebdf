/** Figures that describe a signal: its spectrum, and its delay behind another. */
@NullMarked
package org.myoloop.signals.analysis;

import org.jspecify.annotations.NullMarked;
