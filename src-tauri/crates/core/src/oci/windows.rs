//! Access lists on Windows. Oracle's CLI wants a key open to the user, SYSTEM and Administrators alone.
#![expect(unsafe_code, reason = "the standard library cannot give a new file an access list")]

use std::{
    ffi::c_void,
    fs::File,
    io,
    os::windows::{ffi::OsStrExt, io::FromRawHandle},
    path::Path,
    ptr::null_mut,
};

use windows_sys::Win32::{
    Foundation::{CloseHandle, GENERIC_WRITE, INVALID_HANDLE_VALUE, LocalFree},
    Security::{
        Authorization::{
            ConvertSecurityDescriptorToStringSecurityDescriptorW, ConvertSidToStringSidW,
            ConvertStringSecurityDescriptorToSecurityDescriptorW, GetNamedSecurityInfoW,
            SDDL_REVISION_1, SE_FILE_OBJECT,
        },
        DACL_SECURITY_INFORMATION, GetTokenInformation, SECURITY_ATTRIBUTES, TOKEN_QUERY,
        TOKEN_USER, TokenUser,
    },
    Storage::FileSystem::{CREATE_NEW, CreateFileW, FILE_ATTRIBUTE_NORMAL, FILE_SHARE_DELETE},
    System::Threading::{GetCurrentProcess, OpenProcessToken},
};

/// SYSTEM, Administrators, the built-in Administrator and the file's owner, as SDDL abbreviates them.
const TRUSTED: [&str; 4] = ["SY", "BA", "LA", "OW"];

/// Memory that Windows has allocated for us.
struct Allocated(*mut c_void);

impl Drop for Allocated {
    fn drop(&mut self) {
        // SAFETY: it is null, or came from a call whose documentation says to free it this way.
        unsafe { LocalFree(self.0) };
    }
}

impl Allocated {
    /// # Safety
    /// It must hold a string that ends in a zero.
    unsafe fn text(&self) -> String {
        let start = self.0.cast::<u16>();
        // SAFETY: no unit after the zero is read.
        let units = (0..).map(|index| unsafe { *start.add(index) }).take_while(|unit| *unit != 0);
        String::from_utf16_lossy(&units.collect::<Vec<_>>())
    }
}

/// The access list is part of the file's creation, and inherits nothing from the folder.
pub fn create_for_owner(path: &Path) -> io::Result<File> {
    let access = wide(format!("D:P(A;;FA;;;{})(A;;FA;;;SY)(A;;FA;;;BA)", own_sid()?).as_ref());
    let mut descriptor = Allocated(null_mut());
    // SAFETY: the strings end in a zero, and every pointer outlives its call. The handle is new, so the file owns it.
    unsafe {
        check(ConvertStringSecurityDescriptorToSecurityDescriptorW(
            access.as_ptr(),
            SDDL_REVISION_1,
            &mut descriptor.0,
            null_mut(),
        ))?;
        let attributes = SECURITY_ATTRIBUTES {
            nLength: size_of::<SECURITY_ATTRIBUTES>() as u32,
            lpSecurityDescriptor: descriptor.0,
            bInheritHandle: 0,
        };
        let handle = CreateFileW(
            wide(path.as_os_str()).as_ptr(),
            GENERIC_WRITE,
            FILE_SHARE_DELETE,
            &attributes,
            CREATE_NEW,
            FILE_ATTRIBUTE_NORMAL,
            null_mut(),
        );
        if handle == INVALID_HANDLE_VALUE {
            return Err(io::Error::last_os_error());
        }
        Ok(File::from_raw_handle(handle))
    }
}

pub fn others_have_access(path: &Path) -> io::Result<bool> {
    let (mut descriptor, mut written) = (Allocated(null_mut()), Allocated(null_mut()));
    // SAFETY: the path ends in a zero, every pointer outlives its call, and Windows ends its string in a zero.
    let access = unsafe {
        let status = GetNamedSecurityInfoW(
            wide(path.as_os_str()).as_ptr(),
            SE_FILE_OBJECT,
            DACL_SECURITY_INFORMATION,
            null_mut(),
            null_mut(),
            null_mut(),
            null_mut(),
            &mut descriptor.0,
        );
        if status != 0 {
            return Err(io::Error::from_raw_os_error(status as i32));
        }
        check(ConvertSecurityDescriptorToStringSecurityDescriptorW(
            descriptor.0,
            SDDL_REVISION_1,
            DACL_SECURITY_INFORMATION,
            (&raw mut written.0).cast(),
            null_mut(),
        ))?;
        written.text()
    };
    // Each entry is written `(A;flags;rights;;;who)`, where A allows.
    let allowing = access.split(['(', ')']).filter(|entry| entry.starts_with("A;"));
    let mut allowed = allowing.filter_map(|entry| entry.rsplit(';').next());
    let own = own_sid()?;
    Ok(allowed.any(|who| who != own && !TRUSTED.contains(&who)))
}

fn own_sid() -> io::Result<String> {
    // Aligned for `TOKEN_USER`, with room for the longest SID after it.
    let mut user = [0_u64; 32];
    let (mut token, mut length, mut written) = (null_mut(), 0, Allocated(null_mut()));
    // SAFETY: the buffer's size is passed with it, it is read only after Windows has filled it, and
    // Windows ends its string in a zero.
    unsafe {
        check(OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &mut token))?;
        let size = size_of_val(&user) as u32;
        let read = check(GetTokenInformation(
            token,
            TokenUser,
            user.as_mut_ptr().cast(),
            size,
            &mut length,
        ));
        CloseHandle(token);
        read?;
        let sid = (*user.as_ptr().cast::<TOKEN_USER>()).User.Sid;
        check(ConvertSidToStringSidW(sid, (&raw mut written.0).cast()))?;
        Ok(written.text())
    }
}

fn wide(text: &std::ffi::OsStr) -> Vec<u16> {
    text.encode_wide().chain([0]).collect()
}

fn check(succeeded: i32) -> io::Result<()> {
    if succeeded == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}
