/** Front ends: causal transforms from raw samples to the rows that a regressor reads. */
@NullMarked
package org.myoloop.estimators.frontend;

import org.jspecify.annotations.NullMarked;
