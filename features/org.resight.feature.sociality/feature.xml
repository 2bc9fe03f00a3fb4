<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.resight.feature.sociality" label="Resight Sociality" version="0.1.0.qualifier" provider-name="Resight">
  <description>Mortality from the associations of identified animals.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.resight.estimator.sociality" version="0.0.0"/>
</feature>
