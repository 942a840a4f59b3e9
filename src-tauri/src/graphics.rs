//! Draws without OpenGL on Linux. WebKitGTK's DMA-BUF renderer leaves the window blank on NVIDIA's driver,
//! and a window of text and forms gains nothing from the driver for the time and memory that it takes.

use std::env;

use selfdesk_core::browser::OWN_VARIABLES;

const SWITCHES: [(&str, &str); 3] = [
    ("WEBKIT_DISABLE_DMABUF_RENDERER", "1"),
    ("GDK_GL", "disable"),
    // Unless a device is named, WebKit loads the whole driver only to ask it for one.
    ("WEBKIT_WEB_RENDER_DEVICE_FILE", "/dev/null"),
];

/// Must run before any thread starts. A user who has set any of the switches keeps all as they are.
#[expect(unsafe_code, reason = "GTK and WebKit read these switches from the environment only")]
pub fn draw_in_software() {
    if !cfg!(target_os = "linux") || SWITCHES.iter().any(|(name, _)| env::var_os(name).is_some()) {
        return;
    }
    let names = SWITCHES.map(|(name, _)| name).join(" ");
    for (name, value) in SWITCHES.into_iter().chain([(OWN_VARIABLES, names.as_str())]) {
        // SAFETY: this is the first thing that `main` does, so no other thread reads the environment.
        unsafe { env::set_var(name, value) };
    }
}
