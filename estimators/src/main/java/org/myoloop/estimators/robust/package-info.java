/**
 * Our own estimator: amplitudes that are equalised without labels, and a lagged line through them.
 */
@NullMarked
package org.myoloop.estimators.robust;

import org.jspecify.annotations.NullMarked;
