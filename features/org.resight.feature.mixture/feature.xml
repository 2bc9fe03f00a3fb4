<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.resight.feature.mixture" label="Resight Mixture" version="0.1.0.qualifier" provider-name="Resight">
  <description>Survival and population size with heterogeneous identification.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.resight.estimator.mixture" version="0.0.0"/>
</feature>
