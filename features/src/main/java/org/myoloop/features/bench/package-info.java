/** What scenarios work on: a rig, subjects, their trials and estimators, and what a run shares. */
@NullMarked
package org.myoloop.features.bench;

import org.jspecify.annotations.NullMarked;
