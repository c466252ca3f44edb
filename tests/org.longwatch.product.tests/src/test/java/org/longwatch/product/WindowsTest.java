package org.longwatch.product;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;

/** The tests that share one {@link Wine}, and so take turns. Together they are the longest, so they start first. */
@Tag("slow")
@Order(1)
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@ExtendWith(Wine.class)
class WindowsTest {

    @Nested
    class Commands extends CommandsOnWine {}

    @Nested
    class Scripts extends ScriptsOnWine {}

    @Nested
    class Workbench extends WorkbenchOnWine {}
}
