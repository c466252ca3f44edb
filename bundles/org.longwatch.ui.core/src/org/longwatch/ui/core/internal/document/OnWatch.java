package org.longwatch.ui.core.internal.document;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.longwatch.model.Effective;
import org.longwatch.ui.core.internal.scene.Facing;
import org.longwatch.ui.core.internal.scene.Scene;

/** Who is on watch. */
public final class OnWatch {

    private OnWatch() {}

    /** The sensors' numbers. Without a moment of a plan, they are all that could watch. */
    public static IntStream at(Scene scene, Optional<Playback.Moment> moment) {
        return IntStream.range(0, scene.sensors())
                .filter(node -> Effective.enabled(scene.sensor(node)) && Effective.k(scene.sensor(node)) > 0)
                .filter(node -> moment.isEmpty() || moment.get().watching().get(node));
    }

    /** Which way each of them faces. */
    public static Map<Integer, Facing> facing(Scene scene, Optional<Playback.Moment> moment) {
        return at(scene, moment)
                .boxed()
                .collect(Collectors.toMap(
                        node -> node,
                        node -> Facing.of(
                                scene.sensor(node),
                                moment.map(now -> now.headings().get(node)))));
    }
}
