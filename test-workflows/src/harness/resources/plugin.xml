<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.codanodes.workflows.harness.Harness"/>
    </application>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/" factory-class="org.codanodes.workflows.harness.CsvFactory"/>
    <node category-path="/" factory-class="org.codanodes.workflows.harness.NoRowsFactory"/>
  </extension>
  <extension point="org.knime.core.DataType">
    <DataType cellClass="org.codanodes.workflows.harness.DateCell$Day" name="Harness date">
      <serializer cellClass="org.codanodes.workflows.harness.DateCell$Day"
                  serializerClass="org.codanodes.workflows.harness.DateCell$DaySerializer"/>
    </DataType>
    <DataType cellClass="org.codanodes.workflows.harness.DateCell$Local" name="Harness local date and time">
      <serializer cellClass="org.codanodes.workflows.harness.DateCell$Local"
                  serializerClass="org.codanodes.workflows.harness.DateCell$LocalSerializer"/>
    </DataType>
    <DataType cellClass="org.codanodes.workflows.harness.DateCell$Zoned" name="Harness zoned date and time">
      <serializer cellClass="org.codanodes.workflows.harness.DateCell$Zoned"
                  serializerClass="org.codanodes.workflows.harness.DateCell$ZonedSerializer"/>
    </DataType>
  </extension>
</plugin>
