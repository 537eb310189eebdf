/**
 * Inference over subjects, who are independent. Windows of one trial are not, and never come here.
 */
@NullMarked
package org.myoloop.features.statistics;

import org.jspecify.annotations.NullMarked;
