<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="cave" tilewidth="8" tileheight="8" spacing="2" margin="1" tilecount="4" columns="2">
 <tileoffset x="0" y="2"/>
 <image source="cave.png" width="20" height="20"/>
 <tile id="1">
  <properties>
   <property name="slip" type="float" value="0.5"/>
  </properties>
  <objectgroup>
   <object id="1" x="0" y="8"><polygon points="0,0 8,-8 8,0"/></object>
   <object id="2" x="2" y="0" width="4" height="2" rotation="90"/>
  </objectgroup>
 </tile>
 <tile id="2">
  <objectgroup>
   <object id="1" x="0" y="4" width="8" height="4"/>
  </objectgroup>
  <animation>
   <frame tileid="2" duration="100"/>
   <frame tileid="0" duration="250"/>
  </animation>
 </tile>
 <tile id="3" type="coin">
  <properties>
   <property name="worth" type="int" value="1"/>
   <property name="sprite.color" type="color" value="#80ffcc00"/>
  </properties>
 </tile>
</tileset>
