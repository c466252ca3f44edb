<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.longwatch.ui.feature" label="Longwatch Editor" version="1.0.0.qualifier" provider-name="Longwatch">
  <description>The network editor and its views, for any Eclipse IDE.</description>
  <requires>
    <import feature="org.longwatch.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.longwatch.model.edit" version="0.0.0"/>
  <plugin id="org.longwatch.ui.core" version="0.0.0"/>
  <plugin id="org.longwatch.ui.map" version="0.0.0"/>
  <plugin id="org.longwatch.ui" version="0.0.0"/>
  <plugin id="org.longwatch.ui.transfer" version="0.0.0"/>
  <plugin id="org.longwatch.ui.insight" version="0.0.0"/>
  <plugin id="wrapped.net.coobird.thumbnailator" version="0.0.0"/>
</feature>
