<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.longwatch.ui.tiles" name="Longwatch Map Tiles"
        class="org.longwatch.ui.map.internal.tiles.TilesPage"/>
  </extension>
</plugin>
