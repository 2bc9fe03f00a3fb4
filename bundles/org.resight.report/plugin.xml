<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The numbers come first, so that they are kept even if figures cannot be drawn. -->
  <extension point="org.resight.api.writers">
    <writer name="json" class="org.resight.report.internal.JsonWriter"/>
    <writer name="csv" class="org.resight.report.internal.CsvWriter"/>
    <writer name="geojson" class="org.resight.report.internal.GeoJsonWriter"/>
    <writer name="html" class="org.resight.report.internal.HtmlWriter"/>
    <writer name="svg" class="org.resight.report.internal.SvgWriter"/>
  </extension>
</plugin>
