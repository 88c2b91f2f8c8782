<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>SplineWorkbench</name>
  <description>Find the ball spline or plain spline nut for a job, insert it, read its loads from the model, size it and annotate the design.</description>
  <version>0.4.0</version>
  <date>2026-12-20</date>
  <maintainer email="">The Spline Workbench project</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>resources/icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10.0</pythonmin>
  <!-- PyYAML comes with FreeCAD. Listed, it would be asked for: 1.0 tries to import that name. -->
  <depend type="python">numpy</depend>
  <depend type="python" optional="true">matplotlib</depend>
  <content>
    <workbench>
      <name>SplineWorkbench</name>
      <classname>SplineWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>resources/icons/workbench.svg</icon>
      <tag>ball spline</tag>
      <tag>machine design</tag>
    </workbench>
  </content>
</package>
