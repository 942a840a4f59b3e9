//! Works around WebKitGTK's DMA-BUF renderer, which leaves the window blank on NVIDIA's driver.

use std::path::Path;

const SWITCH: &str = "WEBKIT_DISABLE_DMABUF_RENDERER";

/// Must run before any thread starts. A value that the user has set is left alone.
#[expect(unsafe_code, reason = "WebKit reads this switch from the environment only")]
pub fn avoid_blank_window() {
    if cfg!(target_os = "linux")
        && Path::new("/sys/module/nvidia").exists()
        && std::env::var_os(SWITCH).is_none()
    {
        // SAFETY: this is the first thing that `main` does, so no other thread reads the environment.
        unsafe { std::env::set_var(SWITCH, "1") };
    }
}
