<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.resight.workbench.diagram.editor" name="Movement Diagram"
        icon="platform:/plugin/org.resight.workbench/icons/diagram.svg"
        class="org.resight.workbench.diagram.internal.DiagramEditor"/>
  </extension>
</plugin>
