/** The state of a running scenario: its rig, its subjects, their trials and their estimator. */
@NullMarked
package org.myoloop.features.bench;

import org.jspecify.annotations.NullMarked;
