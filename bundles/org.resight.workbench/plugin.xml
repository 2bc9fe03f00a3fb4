<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="dataEditors" name="Data editors" schema="schema/dataEditors.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.resight.workbench.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.resight.workbench.application" name="Resight">
      <property name="appName" value="Resight"/>
      <property name="windowImages" value="icons/study.svg,icons/logo.svg"/>
      <property name="splashImage" value="icons/splash.png"/>
      <property name="aboutImage" value="icons/logo.svg"/>
      <property name="aboutText" value="Resight: residency, movement, mortality and abundance, from identified animals, tags and surveys.&#10;&#10;Eclipse Public License 2.0"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.resight.workbench.perspective" name="Study" class="org.resight.workbench.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.resight.workbench.navigator" name="Study" icon="icons/study.svg" class="org.resight.workbench.internal.views.Navigator"/>
    <view id="org.resight.workbench.registry" name="Models" icon="icons/registry.svg" class="org.resight.workbench.internal.views.RegistryView"/>
    <view id="org.resight.workbench.progress" name="Runs" icon="icons/progress.svg" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.resight.workbench.welcome" name="Welcome" icon="icons/study.svg" class="org.resight.workbench.internal.views.WelcomeEditor"/>
    <editor id="org.resight.workbench.analysis" name="Analysis" icon="icons/analysis.svg" class="org.resight.workbench.internal.analysis.AnalysisEditor"/>
    <editor id="org.resight.workbench.result" name="Result" icon="icons/result.svg" class="org.resight.workbench.internal.result.ResultEditor"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.resight.workbench.new" name="New Study" defaultHandler="org.resight.workbench.internal.Commands:new"/>
    <command id="org.resight.workbench.open" name="Open Study…" defaultHandler="org.resight.workbench.internal.Commands:open"/>
    <command id="org.resight.workbench.save" name="Save Study" defaultHandler="org.resight.workbench.internal.Commands:save"/>
    <command id="org.resight.workbench.saveAs" name="Save Study As…" defaultHandler="org.resight.workbench.internal.Commands:saveAs"/>
    <command id="org.resight.workbench.pack" name="Pack for Another Computer…" defaultHandler="org.resight.workbench.internal.Commands:pack"/>
    <command id="org.resight.workbench.import" name="Import Data…">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.resight.workbench.replaceFile" name="Replace File…" defaultHandler="org.resight.workbench.internal.Commands:replaceFile"/>
    <command id="org.resight.workbench.rename" name="Rename…" defaultHandler="org.resight.workbench.internal.Commands:rename"/>
    <command id="org.resight.workbench.remove" name="Remove from Study…" defaultHandler="org.resight.workbench.internal.Commands:remove"/>
    <command id="org.resight.workbench.newAnalysis" name="New Analysis…" defaultHandler="org.resight.workbench.internal.Commands:newAnalysis"/>
    <command id="org.resight.workbench.run" name="Run" defaultHandler="org.resight.workbench.internal.Commands:run"/>
    <command id="org.resight.workbench.runOutdated" name="Run All That Need It" defaultHandler="org.resight.workbench.internal.Commands:runOutdated"/>
    <command id="org.resight.workbench.cancel" name="Cancel Run" defaultHandler="org.resight.workbench.internal.Commands:cancel"/>
    <command id="org.resight.workbench.duplicate" name="Duplicate" defaultHandler="org.resight.workbench.internal.Commands:duplicate"/>
    <command id="org.resight.workbench.copyCommand" name="Copy as Command Line" defaultHandler="org.resight.workbench.internal.Commands:copyCommand"/>
    <command id="org.resight.workbench.compare" name="Compare Results…" defaultHandler="org.resight.workbench.internal.Commands:compare"/>
    <command id="org.resight.workbench.export" name="Export Report…" defaultHandler="org.resight.workbench.internal.Commands:export"/>
    <command id="org.resight.workbench.resetLayout" name="Reset Layout" defaultHandler="org.resight.workbench.internal.Commands:resetLayout"/>
    <command id="org.resight.workbench.welcome" name="Welcome and Examples" defaultHandler="org.resight.workbench.internal.Commands:welcome"/>
    <command id="org.resight.workbench.plugins" name="Plugins…" defaultHandler="org.resight.workbench.internal.Commands:plugins"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.resight.workbench.new" icon="icons/new.svg"/>
    <image commandId="org.resight.workbench.open" icon="icons/open.svg"/>
    <image commandId="org.resight.workbench.save" icon="icons/save.svg"/>
    <image commandId="org.resight.workbench.import" icon="icons/import.svg"/>
    <image commandId="org.resight.workbench.newAnalysis" icon="icons/analysis.svg"/>
    <image commandId="org.resight.workbench.run" icon="icons/run.svg"/>
    <image commandId="org.resight.workbench.cancel" icon="icons/stop.svg"/>
    <image commandId="org.resight.workbench.compare" icon="icons/compare.svg"/>
    <image commandId="org.resight.workbench.export" icon="icons/export.svg"/>
  </extension>

  <!-- A scheme with no parent, so that no shortcut opens a tool meant for programmers. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.resight.workbench.keys" name="Resight"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+N" commandId="org.resight.workbench.new"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+O" commandId="org.resight.workbench.open"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+S" commandId="org.resight.workbench.save"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+M2+S" commandId="org.resight.workbench.saveAs"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+I" commandId="org.resight.workbench.import"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+M2+N" commandId="org.resight.workbench.newAnalysis"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+R" commandId="org.resight.workbench.run"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+M2+R" commandId="org.resight.workbench.runOutdated"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+." commandId="org.resight.workbench.cancel"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+D" commandId="org.resight.workbench.duplicate"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+E" commandId="org.resight.workbench.export"/>
    <key schemeId="org.resight.workbench.keys" sequence="F1" commandId="org.resight.workbench.welcome"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.resight.workbench.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.resight.workbench.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.resight.workbench.new" mnemonic="N"/>
        <command commandId="org.resight.workbench.open" mnemonic="O"/>
        <menu id="recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.resight.workbench.recent" class="org.resight.workbench.internal.RecentMenu"/>
        </menu>
        <separator name="group1" visible="true"/>
        <command commandId="org.resight.workbench.save" mnemonic="S"/>
        <command commandId="org.resight.workbench.saveAs" mnemonic="A"/>
        <command commandId="org.resight.workbench.pack" mnemonic="P"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.resight.workbench.import" mnemonic="I"/>
        <command commandId="org.resight.workbench.export" mnemonic="E"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close Tab" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.delete" mnemonic="D"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.resight.workbench.rename" mnemonic="n"/>
        <command commandId="org.resight.workbench.replaceFile" mnemonic="F"/>
        <command commandId="org.resight.workbench.remove" mnemonic="m"/>
      </menu>
      <menu id="analysis" label="Analysis" mnemonic="A">
        <command commandId="org.resight.workbench.newAnalysis" mnemonic="N"/>
        <command commandId="org.resight.workbench.duplicate" mnemonic="D"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.resight.workbench.run" mnemonic="R"/>
        <command commandId="org.resight.workbench.runOutdated" mnemonic="A"/>
        <command commandId="org.resight.workbench.cancel" mnemonic="C"/>
        <separator name="group5" visible="true"/>
        <command commandId="org.resight.workbench.compare" mnemonic="p"/>
        <command commandId="org.resight.workbench.copyCommand" mnemonic="L"/>
        <separator name="additions"/>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Study" icon="icons/study.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.resight.workbench.navigator"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Models" icon="icons/registry.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.resight.workbench.registry"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Runs" icon="icons/progress.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.resight.workbench.progress"/>
        </command>
        <separator name="additions" visible="true"/>
        <command commandId="org.resight.workbench.resetLayout" mnemonic="L"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.resight.workbench.welcome" mnemonic="W"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.resight.workbench.plugins" mnemonic="P"/>
        <command commandId="org.eclipse.ui.help.aboutAction" icon="icons/study.svg" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.resight.workbench.toolbar">
        <command commandId="org.resight.workbench.open" label="Open" mode="FORCE_TEXT"/>
        <separator name="tools1" visible="true"/>
        <command commandId="org.resight.workbench.save" label="Save" mode="FORCE_TEXT"/>
        <separator name="tools2" visible="true"/>
        <command commandId="org.resight.workbench.import" label="Import Data" mode="FORCE_TEXT"/>
        <separator name="tools3" visible="true"/>
        <command commandId="org.resight.workbench.newAnalysis" label="New Analysis" mode="FORCE_TEXT"/>
        <separator name="tools4" visible="true"/>
        <command commandId="org.resight.workbench.run" label="Run" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
