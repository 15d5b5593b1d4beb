<?xml version="1.0"?>
<!DOCTYPE opsa-mef>
<opsa-mef>
  <define-fault-tree name="fuel">
    <define-gate name="FC-1">
      <label>Loss of fuel pressure</label>
      <or>
        <and><basic-event name="left"/><basic-event name="right"/></and>
        <and><house-event name="icing"/><basic-event name="filter"/></and>
      </or>
    </define-gate>
    <define-CCF-group name="pumps" model="beta-factor">
      <members><basic-event name="left"/><basic-event name="right"/></members>
      <distribution><exponential><parameter name="lambda"/><system-mission-time/></exponential></distribution>
      <factor><float value="0.1"/></factor>
    </define-CCF-group>
  </define-fault-tree>
  <model-data>
    <define-parameter name="lambda" unit="hours-1"><float value="1e-4"/></define-parameter>
    <define-house-event name="icing"><constant value="true"/></define-house-event>
    <define-basic-event name="filter"><float value="1e-6"/></define-basic-event>
  </model-data>
</opsa-mef>
