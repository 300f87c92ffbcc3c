<?xml version="1.0" ?>
<bulletml>
  <action label="top">
    <repeat><times>3 + $rank * 4</times><action>
      <fire>
        <direction type="sequence">31.7 + $rand * 9</direction>
        <bulletRef label="drifter"><param>0.7 + $rand</param></bulletRef>
      </fire>
      <wait>7</wait>
    </action></repeat>
  </action>
  <bullet label="drifter">
    <speed>$1</speed>
    <action>
      <accel><horizontal>0.3 * $1</horizontal><vertical type="sequence">0.013</vertical><term>21</term></accel>
      <changeDirection><direction type="aim">11.1</direction><term>33</term></changeDirection>
    </action>
  </bullet>
</bulletml>
