/** What a criterion can measure, and how a cohort's values are held against its limit. */
@NullMarked
package org.myoloop.features.measure;

import org.jspecify.annotations.NullMarked;
