<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.estimators">
    <estimator
        name="residency"
        description="How long animals stay in one study area, and how many are there."
        class="org.resight.estimator.residency.ResidencyEstimator"/>
  </extension>
</plugin>
