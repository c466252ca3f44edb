<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.longwatch.ui.insight.explain" name="Explain" icon="icons/explain.svg" category="org.longwatch.ui.category"
        class="org.longwatch.ui.insight.internal.ExplainView"/>
    <view id="org.longwatch.ui.insight.trust" name="Trust" icon="icons/trust.svg" category="org.longwatch.ui.category"
        class="org.longwatch.ui.insight.internal.TrustView"/>
    <view id="org.longwatch.ui.insight.slotframe" name="Slotframe" icon="icons/slotframe.svg" category="org.longwatch.ui.category"
        class="org.longwatch.ui.insight.internal.SlotframeView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.longwatch.ui.perspective">
      <view id="org.longwatch.ui.insight.explain" relationship="stack" relative="org.eclipse.ui.views.PropertySheet"/>
      <view id="org.longwatch.ui.insight.trust" relationship="stack" relative="org.longwatch.ui.views.energy"/>
      <view id="org.longwatch.ui.insight.slotframe" relationship="stack" relative="org.longwatch.ui.insight.trust"/>
      <viewShortcut id="org.longwatch.ui.insight.explain"/>
      <viewShortcut id="org.longwatch.ui.insight.trust"/>
      <viewShortcut id="org.longwatch.ui.insight.slotframe"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.longwatch.ui.insight.explainNow" name="Explain and Advise" categoryId="org.longwatch.ui.category"
        description="Say why the network lasts as long as it does, and what to change"/>
    <command id="org.longwatch.ui.insight.replan" name="Replan" categoryId="org.longwatch.ui.category"
        description="Plan the rest of the life, with failed sensors and measured batteries"/>
    <command id="org.longwatch.ui.insight.calibrate" name="Calibrate" categoryId="org.longwatch.ui.category"
        description="Fit the path loss to the measured links"/>
    <command id="org.longwatch.ui.insight.sweep" name="Sweep" categoryId="org.longwatch.ui.category"
        description="Chart the lifetime against one or two parameters"
        defaultHandler="org.longwatch.ui.insight.internal.SweepHandler"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.longwatch.ui.insight.explainNow" class="org.longwatch.ui.insight.internal.ExplainHandler">
      <enabledWhen><reference definitionId="org.longwatch.ui.editing"/></enabledWhen>
    </handler>
    <handler commandId="org.longwatch.ui.insight.replan" class="org.longwatch.ui.insight.internal.ReplanHandler">
      <enabledWhen><reference definitionId="org.longwatch.ui.editing"/></enabledWhen>
    </handler>
    <handler commandId="org.longwatch.ui.insight.calibrate" class="org.longwatch.ui.insight.internal.CalibrateHandler">
      <enabledWhen><reference definitionId="org.longwatch.ui.editing"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.longwatch.ui.menu.plan?before=files">
      <separator name="questions" visible="true"/>
      <command commandId="org.longwatch.ui.insight.explainNow" icon="icons/explain.svg" mnemonic="x"/>
      <command commandId="org.longwatch.ui.insight.replan" label="Replan from Here..." mnemonic="R"/>
      <command commandId="org.longwatch.ui.insight.sweep" label="Sweep..." mnemonic="S"/>
      <command commandId="org.longwatch.ui.insight.calibrate" label="Calibrate..." mnemonic="b"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.longwatch.ui.toolbar?after=org.longwatch.ui.plan">
      <command commandId="org.longwatch.ui.insight.explainNow" icon="icons/explain.svg" tooltip="Explain and Advise"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.longwatch.ui.map?after=additions">
      <command commandId="org.longwatch.ui.insight.replan" label="Replan from Here..."/>
    </menuContribution>
  </extension>
</plugin>
