<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.estimators">
    <estimator name="test-counter" description="Counts rows, or misbehaves as it is told." class="org.resight.workbench.tests.Counter"/>
  </extension>
</plugin>
