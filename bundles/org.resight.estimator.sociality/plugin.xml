<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.estimators">
    <estimator
        name="sociality"
        description="Mortality of social animals, from who is missing when their associates are seen."
        class="org.resight.estimator.sociality.SocialityEstimator"/>
  </extension>
</plugin>
