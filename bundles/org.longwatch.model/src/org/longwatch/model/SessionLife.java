package org.longwatch.model;

import java.util.List;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/**
 * The longest life that was found with some number of sessions.
 *
 * @param sessions how many the plan has
 * @param lifetime its seconds
 * @param share of the longest life with any number
 * @since 1.2
 */
public record SessionLife(int sessions, double lifetime, double share) {

    /** More sessions than this are too many to load. */
    public static final int LOADABLE = 12;

    /** The sessions, the life and the share, in words. The share is rounded down, so that only the best is 100%. */
    public List<String> words() {
        return List.of(
                Words.count(sessions, "session"),
                Durations.human(lifetime),
                Numbers.percent(Math.floor(1000 * share) / 1000, 1));
    }
}
