<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.selfdesk.Selfdesk</id>
  <name>Selfdesk</name>
  <summary>See and look after your own account</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT OR Apache-2.0</project_license>
  <description>
    <p>
      Selfdesk shows your own account in an Oracle identity domain: whether you can sign in, whether anything is
      about to stop you, and what to do about it. It covers your profile, password, two-step verification,
      security questions and access.
    </p>
    <p>Selfdesk is independent of Oracle.</p>
  </description>
  <launchable type="desktop-id">app.selfdesk.Selfdesk.desktop</launchable>
  <provides>
    <binary>selfdesk</binary>
    <binary>selfdesk-cli</binary>
    <mediatype>x-scheme-handler/selfdesk</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="@VERSION@" date="@DAY@"/>
  </releases>
</component>
