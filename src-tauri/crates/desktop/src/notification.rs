//! Shows a notification, and says whether the system took it. Tauri's plugin does not say.

use selfdesk_core::{ErrorCode, Result};

pub struct Notifier {
    #[cfg_attr(target_os = "linux", expect(dead_code, reason = "the demo has no desktop entry"))]
    app_id: String,
    /// Kept open, because GNOME withdraws the notifications of a sender that has left the bus.
    #[cfg(target_os = "linux")]
    bus: std::sync::OnceLock<zbus::blocking::Connection>,
}

impl Notifier {
    /// Windows shows only the notifications of an `app_id` that an installer has registered.
    pub fn new(app_id: &str) -> Self {
        Self {
            app_id: app_id.to_owned(),
            #[cfg(target_os = "linux")]
            bus: std::sync::OnceLock::new(),
        }
    }

    pub fn show(&self, title: &str, body: &str) -> Result<()> {
        self.send(title, body).map_err(|error| ErrorCode::Unexpected.because(error))
    }

    pub fn show_or_log(&self, title: &str, body: &str) {
        if let Err(error) = self.send(title, body) {
            tracing::warn!(%error, "a notification could not be shown");
        }
    }

    #[cfg(target_os = "linux")]
    fn send(&self, title: &str, body: &str) -> zbus::Result<()> {
        use std::{collections::HashMap, time::Duration};

        use zbus::{blocking::connection::Builder, zvariant::Value};

        const SERVICE: &str = "org.freedesktop.Notifications";
        const PATH: &str = "/org/freedesktop/Notifications";
        /// The name under which the packages install the icon.
        const ICON: &str = "selfdesk";
        const PATIENCE: Duration = Duration::from_secs(5);

        let bus = match self.bus.get() {
            Some(bus) => bus,
            None => {
                let connected = Builder::session()?.method_timeout(PATIENCE).build()?;
                self.bus.get_or_init(|| connected)
            }
        };
        let (replaces, actions, default_time) = (0_u32, Vec::<&str>::new(), -1_i32);
        let hints = HashMap::from([("desktop-entry", Value::from(crate::APP_ID))]);
        let message = ("Selfdesk", replaces, ICON, title, body, actions, hints, default_time);
        bus.call_method(Some(SERVICE), PATH, Some(SERVICE), "Notify", &message).map(drop)
    }

    #[cfg(windows)]
    fn send(&self, title: &str, body: &str) -> tauri_winrt_notification::Result<()> {
        tauri_winrt_notification::Toast::new(&self.app_id).title(title).text1(body).show()
    }

    /// macOS does not tell when the user has turned an app's notifications off.
    #[cfg(target_os = "macos")]
    fn send(&self, title: &str, body: &str) -> mac_notification_sys::error::NotificationResult<()> {
        // It fails from the second call on, when the application is set already.
        mac_notification_sys::set_application(&self.app_id).ok();
        mac_notification_sys::send_notification(title, None, body, None).map(drop)
    }
}
