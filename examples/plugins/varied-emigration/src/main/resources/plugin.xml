<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.models">
    <model estimator="residency" name="varied-emigration"
        class="org.example.variedemigration.VariedEmigration"
        description="Animals leave for good, each at a rate of its own."/>
  </extension>
</plugin>
