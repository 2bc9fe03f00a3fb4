<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.estimators">
    <estimator
        name="density"
        description="How many animals there are, and where, from line-transect surveys."
        class="org.resight.estimator.density.DensityEstimator"/>
  </extension>
</plugin>
