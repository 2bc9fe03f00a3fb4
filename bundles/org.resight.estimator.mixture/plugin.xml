<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.estimators">
    <estimator
        name="mixture"
        description="Population size, mortality and trend when some animals are identified more easily than others."
        class="org.resight.estimator.mixture.MixtureEstimator"/>
  </extension>
</plugin>
