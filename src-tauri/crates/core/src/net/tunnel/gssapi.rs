//! Tokens for the logged-in user from GSSAPI (RFC 2744), on Linux and macOS.
//!
//! The library is loaded when a proxy first asks, so Selfdesk runs where Kerberos is not installed.
#![expect(unsafe_code, reason = "the crates for GSSAPI all link to it when they are built")]

use std::{
    ffi::{c_int, c_void},
    ptr::{null, null_mut},
    sync::LazyLock,
};

use libloading::Library;

const LIBRARIES: &[&str] = if cfg!(target_os = "macos") {
    &["/System/Library/Frameworks/GSS.framework/GSS"]
} else {
    // MIT's, then Heimdal's.
    &["libgssapi_krb5.so.2", "libgssapi.so.3"]
};
/// 1.3.6.1.5.5.2
const SPNEGO: &[u8] = b"\x2b\x06\x01\x05\x05\x02";
/// 1.2.840.113554.1.2.1.4, a name of the form `service@host`.
const HOST_BASED_SERVICE: &[u8] = b"\x2a\x86\x48\x86\xf7\x12\x01\x02\x01\x04";
/// In particular no delegation: the proxy must not be able to act as the user.
const NO_FLAGS: u32 = 0;
const ERROR_BITS: u32 = 0xffff_0000;
const GENERAL_STATUS: c_int = 1;
const MECHANISM_STATUS: c_int = 2;

type Handle = *mut c_void;

#[repr(C)]
struct Buffer {
    length: usize,
    bytes: *const u8,
}

// Apple's header packs its structures on Intel.
#[cfg_attr(all(target_os = "macos", target_arch = "x86_64"), repr(C, packed(2)))]
#[cfg_attr(not(all(target_os = "macos", target_arch = "x86_64")), repr(C))]
struct Oid {
    length: u32,
    bytes: *const u8,
}

type InitSecContext = unsafe extern "C" fn(
    minor: *mut u32,
    credentials: Handle,
    context: *mut Handle,
    target: Handle,
    mechanism: *const Oid,
    flags: u32,
    lifetime: u32,
    channel_bindings: *const c_void,
    input: *const Buffer,
    actual_mechanism: *mut *const Oid,
    output: *mut Buffer,
    actual_flags: *mut u32,
    actual_lifetime: *mut u32,
) -> u32;

/// Each function's first argument receives the mechanism's own status.
struct Gssapi {
    import_name: unsafe extern "C" fn(*mut u32, *const Buffer, *const Oid, *mut Handle) -> u32,
    init_sec_context: InitSecContext,
    display_status:
        unsafe extern "C" fn(*mut u32, u32, c_int, *const Oid, *mut u32, *mut Buffer) -> u32,
    release_buffer: unsafe extern "C" fn(*mut u32, *mut Buffer) -> u32,
    release_name: unsafe extern "C" fn(*mut u32, *mut Handle) -> u32,
    delete_sec_context: unsafe extern "C" fn(*mut u32, *mut Handle, *mut Buffer) -> u32,
    /// Keeps the functions above in memory.
    _library: Library,
}

static GSSAPI: LazyLock<Option<Gssapi>> =
    LazyLock::new(|| LIBRARIES.iter().find_map(|name| Gssapi::load(name).ok()));

pub(super) struct Handshake {
    scheme: &'static str,
    proxy_host: String,
    target: Handle,
    context: Handle,
}

// SAFETY: GSSAPI's handles belong to no thread, and `&mut self` keeps their uses apart.
unsafe impl Send for Handshake {}

impl Handshake {
    pub fn new(scheme: &'static str, proxy_host: String) -> Self {
        Self { scheme, proxy_host, target: null_mut(), context: null_mut() }
    }

    /// May block, to ask the KDC for a ticket.
    pub fn next_token(&mut self, challenge: Option<&[u8]>) -> Result<Vec<u8>, String> {
        if self.scheme != "Negotiate" {
            return Err("only Windows can sign in this way".into());
        }
        let gssapi = GSSAPI.as_ref().ok_or("no Kerberos library (GSSAPI) is installed")?;
        let mut minor = 0;
        if self.target.is_null() {
            let name = format!("HTTP@{}", self.proxy_host);
            let (name, kind) = (Buffer::of(name.as_bytes()), Oid::of(HOST_BASED_SERVICE));
            // SAFETY: every pointer is to a value that outlives the call.
            let major = unsafe { (gssapi.import_name)(&mut minor, &name, &kind, &mut self.target) };
            gssapi.check(major, minor)?;
        }
        let input = challenge.map_or(Buffer::EMPTY, Buffer::of);
        let mut output = Buffer::EMPTY;
        // SAFETY: as above. The RFC allows each null here, and null credentials mean the user's own.
        let major = unsafe {
            (gssapi.init_sec_context)(
                &mut minor,
                null_mut(),
                &mut self.context,
                self.target,
                &Oid::of(SPNEGO),
                NO_FLAGS,
                0,
                null(),
                &input,
                null_mut(),
                &mut output,
                null_mut(),
                null_mut(),
            )
        };
        // SAFETY: the library filled `output`, or left it empty.
        let token = unsafe { gssapi.take(output) };
        gssapi.check(major, minor).map(|()| token)
    }
}

impl Drop for Handshake {
    fn drop(&mut self) {
        // Without a target, the library was never called, and need not be loaded now.
        if self.target.is_null() {
            return;
        }
        let Some(gssapi) = GSSAPI.as_ref() else { return };
        // SAFETY: the library made both handles, and nothing uses them after this.
        unsafe {
            if !self.context.is_null() {
                (gssapi.delete_sec_context)(&mut 0, &mut self.context, null_mut());
            }
            (gssapi.release_name)(&mut 0, &mut self.target);
        }
    }
}

impl Gssapi {
    fn load(name: &str) -> Result<Self, libloading::Error> {
        // SAFETY: this is the system's GSSAPI, and the fields have the RFC's types for these functions.
        unsafe {
            let library = Library::new(name)?;
            Ok(Self {
                import_name: *library.get("gss_import_name")?,
                init_sec_context: *library.get("gss_init_sec_context")?,
                display_status: *library.get("gss_display_status")?,
                release_buffer: *library.get("gss_release_buffer")?,
                release_name: *library.get("gss_release_name")?,
                delete_sec_context: *library.get("gss_delete_sec_context")?,
                _library: library,
            })
        }
    }

    fn check(&self, major: u32, minor: u32) -> Result<(), String> {
        if major & ERROR_BITS == 0 {
            return Ok(());
        }
        let parts = [self.describe(major, GENERAL_STATUS), self.describe(minor, MECHANISM_STATUS)];
        Err(parts.into_iter().flatten().collect::<Vec<_>>().join(": "))
    }

    fn describe(&self, status: u32, kind: c_int) -> Option<String> {
        let mut text = Buffer::EMPTY;
        // SAFETY: every pointer is to a value that outlives the call, and the library fills `text`.
        let text = unsafe {
            (self.display_status)(&mut 0, status, kind, null(), &mut 0, &mut text);
            self.take(text)
        };
        (status != 0 && !text.is_empty()).then(|| String::from_utf8_lossy(&text).into_owned())
    }

    /// # Safety
    ///
    /// `buffer` must be empty, or have been filled by the library.
    unsafe fn take(&self, mut buffer: Buffer) -> Vec<u8> {
        if buffer.bytes.is_null() {
            return Vec::new();
        }
        // SAFETY: by the caller's promise.
        unsafe {
            let copy = std::slice::from_raw_parts(buffer.bytes, buffer.length).to_vec();
            (self.release_buffer)(&mut 0, &mut buffer);
            copy
        }
    }
}

impl Buffer {
    const EMPTY: Self = Self { length: 0, bytes: null() };

    fn of(bytes: &[u8]) -> Self {
        Self { length: bytes.len(), bytes: bytes.as_ptr() }
    }
}

impl Oid {
    fn of(bytes: &'static [u8]) -> Self {
        Self { length: bytes.len() as u32, bytes: bytes.as_ptr() }
    }
}
