-- Applied with msibuild to what wixl makes, one statement a line.

-- A setting that was not given is not written, so that a plain install leaves Group Policy's values alone.
UPDATE `Component` SET `Condition` = 'DOMAIN' WHERE `Component` = 'Domain'
UPDATE `Component` SET `Condition` = 'CLIENT_ID' WHERE `Component` = 'ClientId'

-- Lets the settings and what the searches found through to the elevated part of the install.
UPDATE `Property` SET `Value` = 'DOMAIN;CLIENT_ID;FOUND_CLIENT_ID;FOUND_DOMAIN;FOUND_INSTALLED;FOUND_NEWER;WROTE_CLIENT_ID;WROTE_DOMAIN' WHERE `Property` = 'SecureCustomProperties'

-- Windows shows an app's notifications only if a shortcut carries its ID.
CREATE TABLE `MsiShortcutProperty` (`MsiShortcutProperty` CHAR(72) NOT NULL, `Shortcut_` CHAR(72) NOT NULL, `PropertyKey` CHAR(255) NOT NULL, `PropVariantValue` CHAR(255) NOT NULL PRIMARY KEY `MsiShortcutProperty`)
INSERT INTO `MsiShortcutProperty` (`MsiShortcutProperty`, `Shortcut_`, `PropertyKey`, `PropVariantValue`) VALUES ('AppId', 'StartMenu', 'System.AppUserModel.ID', 'app.selfdesk.Selfdesk')

-- wixl 0.101 does not write these two as selfdesk.wxs.xml asks.
-- The old version goes first and inside the transaction, so that a failed upgrade puts it back.
UPDATE `InstallExecuteSequence` SET `Sequence` = 1501 WHERE `Action` = 'RemoveExistingProducts'
-- 51 is "set a property", without the flag that is only valid on deferred actions.
UPDATE `CustomAction` SET `Type` = 51 WHERE `Type` = 2099
