<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.longwatch.core.feature" label="Longwatch Core" version="1.0.0.qualifier" provider-name="Longwatch">
  <description>The model, the planner, the file formats, the command line and the solvers that need no native library.</description>
  <requires>
    <!-- Commons Compress needs it to read a workbook, but calls it optional. -->
    <import plugin="org.apache.commons.lang3"/>
  </requires>
  <plugin id="org.longwatch.text" version="0.0.0"/>
  <plugin id="org.longwatch.model" version="0.0.0"/>
  <plugin id="org.longwatch.lp" version="0.0.0"/>
  <plugin id="org.longwatch.lp.ojalgo" version="0.0.0"/>
  <plugin id="org.longwatch.lp.process" version="0.0.0"/>
  <plugin id="org.longwatch.matching" version="0.0.0"/>
  <plugin id="org.longwatch.topology" version="0.0.0"/>
  <plugin id="org.longwatch.planner" version="0.0.0"/>
  <plugin id="org.longwatch.analysis" version="0.0.0"/>
  <plugin id="org.longwatch.design" version="0.0.0"/>
  <plugin id="org.longwatch.site" version="0.0.0"/>
  <plugin id="org.longwatch.io" version="0.0.0"/>
  <plugin id="org.longwatch.io.importing" version="0.0.0"/>
  <plugin id="org.longwatch.io.export" version="0.0.0"/>
  <plugin id="org.longwatch.io.geojson" version="0.0.0"/>
  <plugin id="org.longwatch.experiments" version="0.0.0"/>
  <plugin id="org.longwatch.cli" version="0.0.0"/>
  <plugin id="org.locationtech.proj4j.epsg" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-logging" version="0.0.0"/>
  <plugin id="org.apache.pdfbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.fontbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.io" version="0.0.0"/>
</feature>
