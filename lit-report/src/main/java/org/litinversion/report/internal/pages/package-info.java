/** The figures and pages of results. */
@NullMarked
package org.litinversion.report.internal.pages;

import org.jspecify.annotations.NullMarked;
