<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.resight.feature.tagmovement" label="Resight Tag Movement" version="0.1.0.qualifier" provider-name="Resight">
  <description>Movement and harvest rates from tag recoveries.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.resight.estimator.tagmovement" version="0.0.0"/>
</feature>
