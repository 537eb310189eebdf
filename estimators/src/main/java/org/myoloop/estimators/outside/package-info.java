/**
 * Estimators that are not ours: programs in any language, and estimates that were computed
 * elsewhere.
 */
@NullMarked
package org.myoloop.estimators.outside;

import org.jspecify.annotations.NullMarked;
