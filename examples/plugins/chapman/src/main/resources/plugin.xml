<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.resight.api.estimators">
    <estimator name="chapman" class="org.example.chapman.Chapman"
        description="Size of a closed population from two samples"/>
  </extension>
</plugin>
