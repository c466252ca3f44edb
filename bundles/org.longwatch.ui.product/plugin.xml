<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- These ids are in users' workspaces and launch configurations, so they do not follow the bundle's name. -->
  <extension id="org.longwatch.ui.application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.longwatch.ui.product.internal.StandAloneWorkbench"/></application>
  </extension>
  <extension id="org.longwatch.ui.product" point="org.eclipse.core.runtime.products">
    <product name="Longwatch" application="org.longwatch.ui.application">
      <property name="appName" value="Longwatch"/>
      <property name="windowImages"
          value="platform:/plugin/org.longwatch.ui/icons/longwatch.svg,platform:/plugin/org.longwatch.ui/icons/longwatch-64.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.longwatch.ui.new" name="New Network" categoryId="org.longwatch.ui.category"/>
    <command id="org.longwatch.ui.open" name="Open Network" categoryId="org.longwatch.ui.category"/>
    <command id="org.longwatch.ui.manual" name="Manual" categoryId="org.longwatch.ui.category"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.longwatch.ui.product" name="In the Longwatch Workbench" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.longwatch.ui.manual" sequence="F1" contextId="org.longwatch.ui.product"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.longwatch.ui.new" sequence="M1+N" contextId="org.longwatch.ui.product"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.longwatch.ui.open" sequence="M1+O" contextId="org.longwatch.ui.product"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
