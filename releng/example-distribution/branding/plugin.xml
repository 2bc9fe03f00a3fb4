<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Fluke" application="org.resight.workbench.application">
      <property name="appName" value="Fluke"/>
      <property name="aboutText" value="Fluke: photo-identification analyses, built on Resight."/>
      <property name="splashImage" value="splash.png"/>
      <!-- The rest is as in Resight. -->
      <property name="windowImages" value="platform:/plugin/org.resight.workbench/icons/logo.svg"/>
      <property name="preferenceCustomization" value="platform:/plugin/org.resight.workbench/plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
