<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="resight" label="Resight"/>
  <feature id="org.resight.feature.platform"><category name="resight"/></feature>
  <feature id="org.resight.feature.residency"><category name="resight"/></feature>
  <feature id="org.resight.feature.interarea"><category name="resight"/></feature>
  <feature id="org.resight.feature.diffusion"><category name="resight"/></feature>
  <feature id="org.resight.feature.sociality"><category name="resight"/></feature>
  <feature id="org.resight.feature.mixture"><category name="resight"/></feature>
  <feature id="org.resight.feature.tagmovement"><category name="resight"/></feature>
  <feature id="org.resight.feature.density"><category name="resight"/></feature>
  <bundle id="org.resight.testkit"/>
</site>
