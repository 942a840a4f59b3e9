//! Tokens for the logged-in user from Windows' SSPI, for Negotiate and NTLM.
#![expect(unsafe_code, reason = "SSPI is a C interface")]

use std::{
    io,
    ptr::{from_ref, null, null_mut},
};

use windows_sys::Win32::Security::{
    Authentication::Identity::{
        AcquireCredentialsHandleW, DeleteSecurityContext, FreeCredentialsHandle,
        ISC_REQ_CONNECTION, InitializeSecurityContextW, SECBUFFER_TOKEN, SECBUFFER_VERSION,
        SECPKG_CRED_OUTBOUND, SECURITY_NATIVE_DREP, SecBuffer, SecBufferDesc,
    },
    Credentials::SecHandle,
};

/// Windows allows no larger token.
const MAX_TOKEN_BYTES: usize = 65_535;

pub(super) struct Handshake {
    /// SSPI's packages are named as the schemes are.
    scheme: &'static str,
    proxy_host: String,
    credentials: Option<SecHandle>,
    context: Option<SecHandle>,
}

impl Handshake {
    pub fn new(scheme: &'static str, proxy_host: String) -> Self {
        Self { scheme, proxy_host, credentials: None, context: None }
    }

    /// May block, to ask a domain controller for a ticket.
    pub fn next_token(&mut self, challenge: Option<&[u8]>) -> Result<Vec<u8>, String> {
        let credentials = match self.credentials {
            Some(credentials) => credentials,
            None => *self.credentials.insert(credentials_of_the_user(self.scheme)?),
        };
        let target = wide(&format!("HTTP/{}", self.proxy_host));
        let mut challenge = challenge.map(<[u8]>::to_vec);
        let mut input = challenge.as_deref_mut().map(token_buffer);
        let input = input.as_mut().map(list_of);
        let mut token = vec![0; MAX_TOKEN_BYTES];
        let mut output = token_buffer(&mut token);
        let mut context = self.context.unwrap_or_default();
        // SAFETY: every pointer is null where SSPI allows it, or is to a value that outlives the call.
        let status = unsafe {
            InitializeSecurityContextW(
                &credentials,
                self.context.as_ref().map_or(null(), from_ref),
                target.as_ptr(),
                // In particular no delegation: the proxy must not be able to act as the user.
                ISC_REQ_CONNECTION,
                0,
                SECURITY_NATIVE_DREP,
                input.as_ref().map_or(null(), from_ref),
                0,
                &mut context,
                &mut list_of(&mut output),
                &mut 0,
                &mut 0,
            )
        };
        check(status)?;
        self.context = Some(context);
        token.truncate(output.cbBuffer as usize);
        Ok(token)
    }
}

impl Drop for Handshake {
    fn drop(&mut self) {
        // SAFETY: SSPI made both handles, and nothing uses them after this.
        unsafe {
            if let Some(context) = &self.context {
                DeleteSecurityContext(context);
            }
            if let Some(credentials) = &self.credentials {
                FreeCredentialsHandle(credentials);
            }
        }
    }
}

fn credentials_of_the_user(package: &str) -> Result<SecHandle, String> {
    let mut credentials = SecHandle::default();
    // SAFETY: the nulls ask for the logged-in user, and the other pointers outlive the call.
    let status = unsafe {
        AcquireCredentialsHandleW(
            null(),
            wide(package).as_ptr(),
            SECPKG_CRED_OUTBOUND,
            null(),
            null(),
            None,
            null_mut(),
            &mut credentials,
            &mut 0,
        )
    };
    check(status).map(|()| credentials)
}

fn check(status: i32) -> Result<(), String> {
    if status < 0 { Err(io::Error::from_raw_os_error(status).to_string()) } else { Ok(()) }
}

fn token_buffer(bytes: &mut [u8]) -> SecBuffer {
    SecBuffer {
        cbBuffer: bytes.len() as u32,
        BufferType: SECBUFFER_TOKEN,
        pvBuffer: bytes.as_mut_ptr().cast(),
    }
}

fn list_of(buffer: &mut SecBuffer) -> SecBufferDesc {
    SecBufferDesc { ulVersion: SECBUFFER_VERSION, cBuffers: 1, pBuffers: buffer }
}

fn wide(text: &str) -> Vec<u16> {
    text.encode_utf16().chain([0]).collect()
}
