/** A bounded cache for results that are costly to work out again. */
@NullMarked
package org.myoloop.signals.cache;

import org.jspecify.annotations.NullMarked;
