//! Turns WebKitGTK's DMA-BUF renderer off. It leaves the window blank on NVIDIA's driver, and a window of
//! text and forms gains nothing from it for the memory that it takes.

const SWITCH: &str = "WEBKIT_DISABLE_DMABUF_RENDERER";

/// Must run before any thread starts. A value that the user has set is left alone.
#[expect(unsafe_code, reason = "WebKit reads this switch from the environment only")]
pub fn avoid_blank_window() {
    if cfg!(target_os = "linux") && std::env::var_os(SWITCH).is_none() {
        // SAFETY: this is the first thing that `main` does, so no other thread reads the environment.
        unsafe { std::env::set_var(SWITCH, "1") };
    }
}
