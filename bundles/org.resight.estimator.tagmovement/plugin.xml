<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.estimators">
    <estimator
        name="tag-movement"
        description="Movement between areas and catchability, from tag releases and recoveries."
        class="org.resight.estimator.tagmovement.TagMovementEstimator"/>
  </extension>
</plugin>
