/** A request as arrays: every part in every place, and what each must afford for one life. */
package org.longwatch.design.internal.site;
