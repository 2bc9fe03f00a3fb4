<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.resight.feature.density" label="Resight Density" version="0.1.0.qualifier" provider-name="Resight">
  <description>Density surfaces and abundance from line transects.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.resight.estimator.density" version="0.0.0"/>
</feature>
