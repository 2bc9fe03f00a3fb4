<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.estimators">
    <estimator
        name="inter-area"
        description="How identified animals move between study areas, and how many each holds."
        class="org.resight.estimator.interarea.InterAreaEstimator"/>
  </extension>
</plugin>
