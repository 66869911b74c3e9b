<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-isct-scene">
    <comment>ISCT Explorer scene</comment>
    <sub-class-of type="application/json"/>
    <icon name="isct"/>
    <glob pattern="*.isct"/>
  </mime-type>
</mime-info>
