/**
 * Between a device's channels and a subject's signals: scales, two ports as one, and lost samples.
 */
@NullMarked
package org.myoloop.hil.wiring;

import org.jspecify.annotations.NullMarked;
