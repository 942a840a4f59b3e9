//! Tunes WebKitGTK for a window of text and forms.

use std::{
    env,
    ffi::{c_char, c_void},
    mem::ManuallyDrop,
    ptr,
};

use gtk::prelude::GtkSettingsExt;
use libloading::Library;
use selfdesk_core::browser::OWN_VARIABLES;
use tauri::webview::PlatformWebview;
use webkit2gtk::{
    UserContentInjectedFrames, UserContentManagerExt, UserStyleLevel, UserStyleSheet, WebViewExt,
};

type Switches = &'static [(&'static str, &'static str)];

/// The DMA-BUF renderer leaves the window blank on NVIDIA's driver, and OpenGL costs time and memory.
const DRAW_IN_SOFTWARE: Switches =
    &[("WEBKIT_DISABLE_DMABUF_RENDERER", "1"), ("GDK_GL", "disable")];

/// By default JavaScriptCore compiles code during the first frame that will never run often enough to repay it.
const COMPILE_LATER: Switches =
    &[("JSC_thresholdForJITAfterWarmUp", "4000"), ("JSC_thresholdForJITSoon", "2000")];

/// Must run before any thread starts. A user who has set one switch of a group keeps that group as it is.
#[expect(unsafe_code, reason = "GTK and WebKit read these switches from the environment only")]
pub fn set_switches() {
    // SAFETY: this is the first thing that `main` does, so no other thread reads the environment.
    let set = |name, value: &str| unsafe { env::set_var(name, value) };
    for group in [DRAW_IN_SOFTWARE, COMPILE_LATER] {
        if group.iter().any(|(name, _)| env::var_os(name).is_some()) {
            continue;
        }
        for (name, value) in group {
            set(*name, value);
            let earlier = env::var(OWN_VARIABLES).unwrap_or_default();
            set(OWN_VARIABLES, &format!("{earlier} {name}"));
        }
    }
    if DRAW_IN_SOFTWARE.iter().all(|(name, value)| env::var(name).is_ok_and(|set| set == *value)) {
        // SAFETY: as above.
        unsafe { go_without_graphics_driver() };
    }
}

/// WebKit loads the whole driver into this process only to ask it for a device. libglvnd reads its list of
/// drivers once, so it is shown an empty one here. The web process, which needs a driver, gets the real list.
///
/// `WEBKIT_WEB_RENDER_DEVICE_FILE` would also skip the driver, but WebKit then ignores the dark theme.
///
/// # Safety
/// No other thread may be running.
#[expect(unsafe_code, reason = "it changes the environment and calls into libEGL")]
unsafe fn go_without_graphics_driver() {
    const DRIVERS: &str = "__EGL_VENDOR_LIBRARY_FILENAMES";
    const EGL_EXTENSIONS: i32 = 0x3055;
    type QueryString = unsafe extern "C" fn(*mut c_void, i32) -> *const c_char;

    if env::var_os(DRIVERS).is_some() {
        return;
    }
    // SAFETY: the signature is EGL's own, it may be called without a display, and the library is never unloaded.
    unsafe {
        let Ok(egl) = Library::new("libEGL.so.1").map(ManuallyDrop::new) else { return };
        let Ok(query) = egl.get::<QueryString>(b"eglQueryString") else { return };
        env::set_var(DRIVERS, "");
        query(ptr::null_mut(), EGL_EXTENSIONS);
        env::remove_var(DRIVERS);
    }
}

/// Where the desktop's font is plain "Sans", WebKit searches in vain for `system-ui` at every size and
/// weight before it falls back on `sans-serif`, which is the same font.
pub fn skip_vain_font_search(webview: PlatformWebview) {
    let font = gtk::Settings::default().and_then(|settings| settings.gtk_font_name());
    let family = font.as_ref().and_then(|font| font.rsplit_once(' ')).map(|(family, _size)| family);
    if let (Some("Sans"), Some(content)) = (family, webview.inner().user_content_manager()) {
        content.add_style_sheet(&UserStyleSheet::new(
            ":root { --font: sans-serif !important }",
            UserContentInjectedFrames::TopFrame,
            UserStyleLevel::User,
            &[],
            &[],
        ));
    }
}
