<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.resight.workbench.data.editor" name="Data"
        icon="platform:/plugin/org.resight.workbench/icons/data.svg"
        class="org.resight.workbench.data.internal.editor.DataEditor"/>
  </extension>
  <!-- One editor serves every kind: its checks and its summary follow from the layout. -->
  <extension point="org.resight.workbench.dataEditors">
    <dataEditor kind="sightings" editor="org.resight.workbench.data.editor"/>
    <dataEditor kind="histories" editor="org.resight.workbench.data.editor"/>
    <dataEditor kind="tag-study" editor="org.resight.workbench.data.editor"/>
    <dataEditor kind="survey" editor="org.resight.workbench.data.editor"/>
    <dataEditor editor="org.resight.workbench.data.editor"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.resight.workbench.import" class="org.resight.workbench.data.internal.wizard.ImportHandler"/>
  </extension>
</plugin>
