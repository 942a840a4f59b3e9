# The programs arrive built and stripped.
%global debug_package %{nil}
%global __os_install_post %{nil}
%global _build_id_links none
%global _binary_payload w@COMPRESSION@.xzdio

Name: selfdesk
Version: @VERSION@
Release: 1
Summary: See and look after your own account in an Oracle identity domain
License: MIT OR Apache-2.0
Packager: @MAINTAINER@
# rpmbuild adds the libraries.
Requires: ca-certificates
Requires: xdg-utils
Recommends: (gnome-keyring or kf6-kwallet or kf5-kwallet or keepassxc)
Recommends: libayatana-appindicator3.so.1()(64bit)
Suggests: glib2
Suggests: krb5-libs

%description
Selfdesk shows whether you can sign in, whether anything is about to stop
you, and what to do about it. It covers your profile, password, two-step
verification, security questions and access.

This package holds the window, selfdesk, and the command line, selfdesk-cli.
Selfdesk is independent of Oracle.

%install
cp -a "%{_topdir}/root/etc" "%{_topdir}/root/usr" "%{buildroot}/"
cd "%{buildroot}/usr/share"
mv zsh/vendor-completions zsh/site-functions
install -d licenses/selfdesk
mv doc/selfdesk/*.txt licenses/selfdesk/

%files
%config(noreplace) /etc/xdg/autostart/*
/usr/bin/*
/usr/share/applications/*
/usr/share/bash-completion/completions/*
/usr/share/fish/vendor_completions.d/*
/usr/share/icons/hicolor/*/apps/*
/usr/share/man/man1/*
/usr/share/metainfo/*
/usr/share/zsh/site-functions/*
%doc /usr/share/doc/selfdesk
%license /usr/share/licenses/selfdesk
