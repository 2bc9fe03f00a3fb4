<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.fluke.feature" label="Fluke" version="1.0.0">
  <plugin id="org.example.fluke.branding" version="0.0.0"/>
  <plugin id="org.example.chapman" version="0.0.0"/>
</feature>
