<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.resight.feature.platform" label="Resight Platform" version="0.1.0.qualifier" provider-name="Resight">
  <description>The workbench, the command line and the plugin API, without any estimator.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.resight.launcher" version="0.0.0"/>
  <plugin id="org.resight.data" version="0.0.0"/>
  <plugin id="org.resight.inference" version="0.0.0"/>
  <plugin id="org.resight.api" version="0.0.0"/>
  <plugin id="org.resight.plugins" version="0.0.0"/>
  <plugin id="org.resight.core" version="0.0.0"/>
  <plugin id="org.resight.io" version="0.0.0"/>
  <plugin id="org.resight.report" version="0.0.0"/>
  <plugin id="org.resight.cli" version="0.0.0"/>
  <plugin id="org.resight.workbench" version="0.0.0"/>
  <plugin id="org.resight.workbench.data" version="0.0.0"/>
  <plugin id="org.resight.workbench.diagram" version="0.0.0"/>
  <plugin id="org.resight.gef.compat" version="0.0.0"/>
  <!-- Needed at run time, but required by no manifest. -->
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" os="macosx" ws="cocoa" version="0.0.0"/>
</feature>
