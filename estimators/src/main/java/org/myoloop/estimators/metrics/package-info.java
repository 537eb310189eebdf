/** How near an estimate comes to the truth. */
@NullMarked
package org.myoloop.estimators.metrics;

import org.jspecify.annotations.NullMarked;
