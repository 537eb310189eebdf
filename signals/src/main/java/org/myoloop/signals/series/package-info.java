/** Series of samples that need not fit in the heap. */
@NullMarked
package org.myoloop.signals.series;

import org.jspecify.annotations.NullMarked;
