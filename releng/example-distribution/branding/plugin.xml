<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Fluke" application="org.resight.workbench.application">
      <property name="appName" value="Fluke"/>
      <property name="aboutText" value="Fluke: photo-identification analyses, built on Resight."/>
      <property name="splashImage" value="splash.png"/>
    </product>
  </extension>
</plugin>
