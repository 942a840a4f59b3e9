<?xml version="1.0" encoding="utf-8"?>
<!-- Built with wixl. What wixl has no element for is in additions.sql. -->
<?define UpgradeCode = "69B1FD82-DE76-40AF-B0D8-B850E90A170F"?>
<Wix xmlns="http://schemas.microsoft.com/wix/2006/wi">
  <Product Id="*" UpgradeCode="$(var.UpgradeCode)" Name="Selfdesk" Version="$(var.Version)"
           Manufacturer="Selfdesk contributors" Language="1033">
    <Package InstallerVersion="500" InstallScope="perMachine" Compressed="yes" Description="Selfdesk"/>
    <Media Id="1" Cabinet="selfdesk.cab" EmbedCab="yes"/>

    <!-- Whatever is not newer is replaced, another build of the same version included. -->
    <Upgrade Id="$(var.UpgradeCode)">
      <UpgradeVersion Property="FOUND_INSTALLED" Minimum="0.0.0" IncludeMinimum="yes"/>
      <UpgradeVersion Property="FOUND_NEWER" Minimum="$(var.Version)" IncludeMinimum="no" OnlyDetect="yes"/>
    </Upgrade>
    <Condition Message="A newer Selfdesk is already installed.">NOT FOUND_NEWER</Condition>

    <Icon Id="selfdesk.ico" SourceFile="icon.ico"/>
    <Property Id="ARPPRODUCTICON" Value="selfdesk.ico"/>
    <Property Id="ARPNOMODIFY" Value="1"/>
    <!-- wixl records no file versions, so Windows would keep an installed program that has one. -->
    <Property Id="REINSTALLMODE" Value="amus"/>

    <!-- An upgrade first removes the old version with its settings, so they are read before that and written
         again. Only settings that an installer wrote are carried over: Group Policy's are never ours to remove. -->
    <Property Id="WROTE_DOMAIN">
      <RegistrySearch Id="WroteDomain" Root="HKLM" Key="Software\Selfdesk" Name="WroteDomain" Type="raw" Win64="yes"/>
    </Property>
    <Property Id="WROTE_CLIENT_ID">
      <RegistrySearch Id="WroteClientId" Root="HKLM" Key="Software\Selfdesk" Name="WroteClientId" Type="raw" Win64="yes"/>
    </Property>
    <Property Id="FOUND_DOMAIN">
      <RegistrySearch Id="FoundDomain" Root="HKLM" Key="Software\Policies\Selfdesk" Name="domain" Type="raw" Win64="yes"/>
    </Property>
    <Property Id="FOUND_CLIENT_ID">
      <RegistrySearch Id="FoundClientId" Root="HKLM" Key="Software\Policies\Selfdesk" Name="client_id" Type="raw" Win64="yes"/>
    </Property>
    <CustomAction Id="KeepDomain" Property="DOMAIN" Value="[FOUND_DOMAIN]"/>
    <CustomAction Id="KeepClientId" Property="CLIENT_ID" Value="[FOUND_CLIENT_ID]"/>
    <InstallExecuteSequence>
      <Custom Action="KeepDomain" After="AppSearch">WROTE_DOMAIN AND NOT DOMAIN</Custom>
      <Custom Action="KeepClientId" After="KeepDomain">WROTE_CLIENT_ID AND NOT CLIENT_ID</Custom>
      <RemoveExistingProducts After="InstallInitialize"/>
    </InstallExecuteSequence>

    <Directory Id="TARGETDIR" Name="SourceDir">
      <Directory Id="ProgramMenuFolder"/>
      <Directory Id="ProgramFiles64Folder">
        <Directory Id="INSTALLDIR" Name="Selfdesk">
          <Component Id="Window" Guid="DED240A2-0DC4-432A-A764-55FD4964D386" Win64="yes">
            <File Id="selfdesk.exe" Source="selfdesk.exe" KeyPath="yes">
              <Shortcut Id="StartMenu" Directory="ProgramMenuFolder" Name="Selfdesk" WorkingDirectory="INSTALLDIR"
                        Target="[INSTALLDIR]selfdesk.exe" Description="See and look after your own account"/>
            </File>
          </Component>
          <Component Id="CommandLine" Guid="195CCF31-D3A1-4E68-9AD0-D2DEB4475129" Win64="yes">
            <File Id="selfdesk_cli.exe" Source="selfdesk-cli.exe" KeyPath="yes"/>
          </Component>
          <Component Id="WebViewLoader" Guid="930B00B4-78F4-43C1-941F-3B35EB3E75F6" Win64="yes">
            <File Id="WebView2Loader.dll" Source="WebView2Loader.dll" KeyPath="yes"/>
          </Component>
          <Component Id="Licences" Guid="B04E776D-93AF-44F4-9D0A-3C54D52B205E" Win64="yes">
            <File Id="notices" Source="THIRD-PARTY-NOTICES.txt" KeyPath="yes"/>
            <File Id="apache" Source="LICENSE-APACHE.txt"/>
            <File Id="mit" Source="LICENSE-MIT.txt"/>
          </Component>

          <Component Id="Links" Guid="7935D80C-B920-4CE2-93BC-A88FFFECA092" Win64="yes">
            <RegistryKey Root="HKLM" Key="Software\Classes\selfdesk">
              <RegistryValue Type="string" Value="URL:Selfdesk" KeyPath="yes"/>
              <RegistryValue Type="string" Name="URL Protocol" Value=""/>
            </RegistryKey>
            <!-- The two hyphens keep a link that holds a quotation mark from passing flags. -->
            <RegistryKey Root="HKLM" Key="Software\Classes\selfdesk\shell\open\command">
              <RegistryValue Type="string" Value="&quot;[INSTALLDIR]selfdesk.exe&quot; -- &quot;%1&quot;"/>
            </RegistryKey>
          </Component>
          <!-- It ends at once, unless policy has start_at_login. -->
          <Component Id="StartAtLogin" Guid="5B0C7E64-9A3D-4F18-B2C1-7D64E0A9F352" Win64="yes">
            <RegistryKey Root="HKLM" Key="Software\Microsoft\Windows\CurrentVersion\Run">
              <RegistryValue Type="string" Name="Selfdesk" KeyPath="yes"
                             Value="&quot;[INSTALLDIR]selfdesk.exe&quot; --background --at-login=policy"/>
            </RegistryKey>
          </Component>
          <!-- Windows shows only a known app's notifications. The demo has an ID of its own and no shortcut. -->
          <Component Id="DemoNotifications" Guid="E3B2E2E5-871D-4106-9252-6F2E07023CCF" Win64="yes">
            <RegistryKey Root="HKLM" Key="Software\Classes\AppUserModelId\app.selfdesk.Selfdesk.Demo">
              <RegistryValue Type="string" Name="DisplayName" Value="Selfdesk" KeyPath="yes"/>
            </RegistryKey>
          </Component>

          <Component Id="Domain" Guid="DFFD57AC-4545-44A8-AD6B-14923FDF045D" Win64="yes">
            <RegistryKey Root="HKLM" Key="Software\Selfdesk">
              <RegistryValue Type="string" Name="WroteDomain" Value="1" KeyPath="yes"/>
            </RegistryKey>
            <RegistryKey Root="HKLM" Key="Software\Policies\Selfdesk">
              <RegistryValue Type="string" Name="domain" Value="[DOMAIN]"/>
            </RegistryKey>
          </Component>
          <Component Id="ClientId" Guid="1D1AF941-C4BB-4F9C-B6D0-A12E964C92EE" Win64="yes">
            <RegistryKey Root="HKLM" Key="Software\Selfdesk">
              <RegistryValue Type="string" Name="WroteClientId" Value="1" KeyPath="yes"/>
            </RegistryKey>
            <RegistryKey Root="HKLM" Key="Software\Policies\Selfdesk">
              <RegistryValue Type="string" Name="client_id" Value="[CLIENT_ID]"/>
            </RegistryKey>
          </Component>
        </Directory>
      </Directory>
    </Directory>

    <Feature Id="Selfdesk" Level="1">
      <ComponentRef Id="Window"/>
      <ComponentRef Id="CommandLine"/>
      <ComponentRef Id="WebViewLoader"/>
      <ComponentRef Id="Licences"/>
      <ComponentRef Id="Links"/>
      <ComponentRef Id="StartAtLogin"/>
      <ComponentRef Id="DemoNotifications"/>
      <ComponentRef Id="Domain"/>
      <ComponentRef Id="ClientId"/>
    </Feature>
  </Product>
</Wix>
