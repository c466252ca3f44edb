package org.longwatch.ui.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longwatch.model.Durations;
import org.longwatch.model.internal.geometry.Area;
import org.longwatch.model.internal.geometry.Spot;
import org.longwatch.text.Numbers;
import org.longwatch.text.TimeAxis;
import org.longwatch.ui.core.internal.scene.Viewport;

class ViewportTest {

    private final Viewport view = new Viewport();

    @BeforeEach
    void showAField() {
        view.resize(900, 600);
        view.fit(new Area(500_000, 4_000_000, 500_300, 4_000_100));
    }

    @Test
    void fitsWithNorthUp() {
        assertTrue(view.pixelX(500_000) > 0 && view.pixelX(500_300) < 900);
        assertTrue(view.pixelX(500_300) - view.pixelX(500_000) > 750);
        assertTrue(view.pixelY(4_000_100) < view.pixelY(4_000_000));
    }

    @Test
    void zoomKeepsThePlaceUnderTheCursorEvenAtTheLimit() {
        Spot before = view.spotAt(123, 456);
        for (double factor : new double[] {1.4, 0.2, 1e9}) {
            view.zoom(factor, 123, 456);
            assertEquals(0, before.distanceTo(view.spotAt(123, 456)), 1e-6);
        }
    }

    @Test
    void staysFittedOnResizeUntilTheUserPans() {
        double first = view.scale();
        view.resize(1800, 1200);
        double second = view.scale();
        assertTrue(second > 1.9 * first);
        view.pan(10, 0);
        view.resize(900, 600);
        assertEquals(second, view.scale());
    }

    @Test
    void fitsOnePointOrOneLine() {
        for (Area area : List.of(new Area(3, 3, 3, 3), new Area(0, 3, 10, 3))) {
            view.fit(area);
            assertTrue(view.visible().contains(3, 3));
            assertTrue(view.visible().width() > 10 && view.visible().width() < 200);
        }
    }

    @Test
    void revealsOnlyWhatIsOutOfSight() {
        Area before = view.visible();
        view.reveal(new Area(500_010, 4_000_010, 500_020, 4_000_020));
        assertEquals(before, view.visible());
        view.reveal(new Area(0, 0, 1, 1));
        assertTrue(view.visible().contains(0, 0));
        assertEquals(before.width(), view.visible().width(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0.7,1", "1,1", "1.1,2", "3,5", "7,10", "140,200"})
    void gridStepsAreRound(double least, double step) {
        assertEquals(step, Numbers.roundStep(least));
    }

    @Test
    void marksTimeInAUnitThatSuitsTheLife() {
        assertEquals("1 y", TimeAxis.of(Durations.parse("4.3y"), 8).label(1));
        assertEquals("200 d", TimeAxis.of(Durations.parse("1.2y"), 8).label(2));
        assertEquals("10 s", TimeAxis.of(32, 8).label(2));
    }
}
