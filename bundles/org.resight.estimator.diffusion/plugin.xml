<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.estimators">
    <estimator
        name="diffusion"
        description="How fast animals spread, from identifications with positions."
        class="org.resight.estimator.diffusion.DiffusionEstimator"/>
  </extension>
</plugin>
