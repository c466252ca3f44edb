<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.longwatch.ui.xmi" name="Longwatch Network" base-type="org.eclipse.core.runtime.text"
        file-extensions="longwatch" default-charset="UTF-8"/>
    <content-type id="org.longwatch.ui.json" name="Longwatch Network in JSON" base-type="org.eclipse.core.runtime.text"
        file-extensions="json" default-charset="UTF-8" describer="org.longwatch.ui.internal.inputs.NetworkDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.longwatch.ui.editor" name="Longwatch Network Editor" icon="icons/longwatch.svg"
        class="org.longwatch.ui.internal.editor.NetworkEditor"
        contributorClass="org.longwatch.ui.internal.editor.EditorContributor"
        matchingStrategy="org.longwatch.ui.internal.inputs.Inputs">
      <contentTypeBinding contentTypeId="org.longwatch.ui.xmi"/>
      <contentTypeBinding contentTypeId="org.longwatch.ui.json"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.longwatch.ui.pathInput" class="org.longwatch.ui.internal.inputs.PathInput$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.longwatch.ui.perspective" name="Longwatch" icon="icons/longwatch.svg"
        class="org.longwatch.ui.internal.views.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.longwatch.ui.category" name="Longwatch"/>
    <view id="org.longwatch.ui.views.checks" name="Checks" icon="icons/checks.svg"
        category="org.longwatch.ui.category" class="org.longwatch.ui.internal.views.ChecksView"/>
    <view id="org.longwatch.ui.views.nodes" name="Nodes" icon="icons/nodes.svg"
        category="org.longwatch.ui.category" class="org.longwatch.ui.internal.views.NodesView"/>
    <view id="org.longwatch.ui.views.survey" name="Survey" icon="icons/link.svg"
        category="org.longwatch.ui.category" class="org.longwatch.ui.internal.views.SurveyView"/>
    <view id="org.longwatch.ui.views.schedule" name="Schedule" icon="icons/schedule.svg"
        category="org.longwatch.ui.category" class="org.longwatch.ui.internal.views.ScheduleView"/>
    <view id="org.longwatch.ui.views.energy" name="Energy" icon="icons/energy.svg"
        category="org.longwatch.ui.category" class="org.longwatch.ui.internal.views.EnergyView"/>
    <view id="org.longwatch.ui.views.design" name="Design" icon="icons/design.svg"
        category="org.longwatch.ui.category" class="org.longwatch.ui.internal.views.DesignView"/>
    <view id="org.longwatch.ui.views.options" name="Plan Options" icon="icons/options.svg"
        category="org.longwatch.ui.category" class="org.longwatch.ui.internal.views.OptionsView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.longwatch.ui.category" name="Longwatch"/>
    <wizard id="org.longwatch.ui.newNetwork" name="Sensor Network" icon="icons/longwatch.svg"
        category="org.longwatch.ui.category"
        class="org.longwatch.ui.internal.wizard.NewNetworkWizard">
      <description>An empty map, an example or a random field.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.longwatch.ui.editing">
      <with variable="activeEditorId"><equals value="org.longwatch.ui.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.longwatch.ui.category" name="Longwatch"/>
    <command id="org.longwatch.ui.duplicate" name="Duplicate" categoryId="org.longwatch.ui.category"
        description="Put a copy of the selection beside it"
        defaultHandler="org.longwatch.ui.internal.editor.EditorHandler:DUPLICATE"/>
    <command id="org.longwatch.ui.plan" name="Plan" categoryId="org.longwatch.ui.category"
        description="Find the longest life of the network"
        defaultHandler="org.longwatch.ui.internal.editor.EditorHandler:START"/>
    <command id="org.longwatch.ui.cancel" name="Stop Planning" categoryId="org.longwatch.ui.category"
        description="Stop planning"
        defaultHandler="org.longwatch.ui.internal.editor.EditorHandler:CANCEL"/>
    <command id="org.longwatch.ui.openPlan" name="Open Plan…" categoryId="org.longwatch.ui.category"
        description="Verify a saved plan, and show it"
        defaultHandler="org.longwatch.ui.internal.editor.EditorHandler:OPEN"/>
    <command id="org.longwatch.ui.savePlan" name="Save Plan…" categoryId="org.longwatch.ui.category"
        description="Write the plan to a file"
        defaultHandler="org.longwatch.ui.internal.editor.EditorHandler:SAVE"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.longwatch.ui.map" name="Editing a Longwatch Network" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.longwatch.ui.plan" sequence="F9" contextId="org.eclipse.ui.contexts.window"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.longwatch.ui.cancel" sequence="M2+F9" contextId="org.eclipse.ui.contexts.window"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.longwatch.ui.duplicate" sequence="M1+D" contextId="org.longwatch.ui.map"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.longwatch.ui.menu.map" label="Map" mnemonic="M">
        <visibleWhen checkEnabled="false"><reference definitionId="org.longwatch.ui.editing"/></visibleWhen>
        <dynamic id="org.longwatch.ui.menu.map.items" class="org.longwatch.ui.internal.editor.MapMenu"/>
      </menu>
      <menu id="org.longwatch.ui.menu.plan" label="Plan" mnemonic="l">
        <visibleWhen checkEnabled="false"><reference definitionId="org.longwatch.ui.editing"/></visibleWhen>
        <command commandId="org.longwatch.ui.plan" icon="icons/plan.svg" mnemonic="P"/>
        <command commandId="org.longwatch.ui.cancel" mnemonic="C"/>
        <separator name="files" visible="true"/>
        <command commandId="org.longwatch.ui.openPlan" mnemonic="O"/>
        <command commandId="org.longwatch.ui.savePlan" mnemonic="v"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:edit?endof=cut.ext">
      <command commandId="org.longwatch.ui.duplicate" mnemonic="l">
        <visibleWhen checkEnabled="false"><reference definitionId="org.longwatch.ui.editing"/></visibleWhen>
      </command>
      <menu id="org.longwatch.ui.menu.align" label="Align" mnemonic="g">
        <visibleWhen checkEnabled="false"><reference definitionId="org.longwatch.ui.editing"/></visibleWhen>
        <dynamic id="org.longwatch.ui.menu.align.items" class="org.longwatch.ui.internal.editor.AlignMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.longwatch.ui.map?after=arrange">
      <command commandId="org.longwatch.ui.duplicate" mnemonic="l"/>
      <menu label="Align" mnemonic="g">
        <dynamic id="org.longwatch.ui.map.align.items" class="org.longwatch.ui.internal.editor.AlignMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.longwatch.ui.toolbar" label="Longwatch">
        <command commandId="org.longwatch.ui.plan" icon="icons/plan.svg">
          <visibleWhen checkEnabled="false"><reference definitionId="org.longwatch.ui.editing"/></visibleWhen>
        </command>
        <separator name="additions"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
