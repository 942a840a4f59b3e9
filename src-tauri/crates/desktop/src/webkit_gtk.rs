//! Has WebKitGTK draw in software. The benchmark's empty window does the same, so that the two compare.

use std::env;

use selfdesk_core::browser::OWN_VARIABLES;

/// The DMA-BUF renderer leaves the window blank on NVIDIA's driver, and OpenGL costs time and memory.
const SWITCHES: [(&str, &str); 2] =
    [("WEBKIT_DISABLE_DMABUF_RENDERER", "1"), ("GDK_GL", "disable")];

/// Does nothing outside Linux, or for a user who has set one of the switches.
///
/// # Safety
/// No other thread may be running, since this changes the environment.
#[expect(unsafe_code, reason = "GTK and WebKit read these switches from the environment only")]
pub unsafe fn draw_in_software() {
    let user_has_chosen = SWITCHES.iter().any(|(name, _)| env::var_os(name).is_some());
    if !cfg!(target_os = "linux") || user_has_chosen {
        return;
    }
    let names = SWITCHES.map(|(name, _)| name).join(" ");
    for (name, value) in SWITCHES.into_iter().chain([(OWN_VARIABLES, names.as_str())]) {
        // SAFETY: the caller has only this thread.
        unsafe { env::set_var(name, value) };
    }
}
