<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.resight.feature.residency" label="Resight Residency" version="0.1.0.qualifier" provider-name="Resight">
  <description>Population size and residence time from lagged identification rates.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.resight.estimator.residency" version="0.0.0"/>
</feature>
