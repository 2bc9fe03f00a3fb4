<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="estimators" name="Estimators" schema="schema/estimators.exsd"/>
  <extension-point id="models" name="Models" schema="schema/models.exsd"/>
  <extension-point id="readers" name="Readers" schema="schema/readers.exsd"/>
  <extension-point id="writers" name="Writers" schema="schema/writers.exsd"/>
</plugin>
