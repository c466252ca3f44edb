package org.longwatch.ui.core.internal.document;

/** What the map can show or leave out. */
public enum Layer {
    RANGES("Sensing &Ranges and Sectors"),
    LINKS("Radio &Links"),
    SIGNAL("&Signal of the Selected Node"),
    BEST_SIGNAL("&Best Signal from a Base Station or Relay"),
    UNSEEN("What &Nobody Sees"),
    COVERAGE("&Coverage"),
    LABELS("L&abels"),
    PLAN("&Plan"),
    PRICES("Prices of &Energy"),
    FLOOR_PLAN("&Floor Plan"),
    TILES("Map &Tiles");

    private final String label;

    Layer(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
