//! Windows: a value in the user's `Run` key.

#[cfg(windows)]
pub(super) use registry::RunKeys;

use super::USER_ARGUMENTS;

/// Without the quotes, Windows would first try to start `C:\Program`.
fn command_line(program: &str) -> String {
    format!("\"{program}\" {}", USER_ARGUMENTS.join(" "))
}

#[cfg(windows)]
mod registry {
    use std::io;

    use windows_registry::{CURRENT_USER, LOCAL_MACHINE};

    use crate::login::Entries;

    const NAME: &str = "Selfdesk";
    const RUN: &str = r"Software\Microsoft\Windows\CurrentVersion\Run";
    /// Where Task Manager notes what the user has disabled. Selfdesk never writes an approval there.
    const APPROVALS: &str =
        r"Software\Microsoft\Windows\CurrentVersion\Explorer\StartupApproved\Run";
    const NOT_FOUND: i32 = 0x8007_0002_u32.cast_signed();

    pub struct RunKeys;

    impl RunKeys {
        pub fn of_this_user() -> io::Result<Self> {
            Ok(Self)
        }
    }

    impl Entries for RunKeys {
        fn has_machine_entry(&self) -> bool {
            LOCAL_MACHINE.open(RUN).and_then(|key| key.get_string(NAME)).is_ok()
        }

        fn user_entry(&self) -> io::Result<Option<String>> {
            if_found(CURRENT_USER.open(RUN).and_then(|key| key.get_string(NAME)))
        }

        fn entry_for(&self, program: &str, _present: Option<&str>) -> io::Result<String> {
            Ok(super::command_line(program))
        }

        fn write_user_entry(&self, entry: &str) -> io::Result<()> {
            Ok(CURRENT_USER.create(RUN)?.set_string(NAME, entry)?)
        }

        /// Task Manager's note goes too, so that switching off and on in Selfdesk starts afresh.
        fn remove_user_entry(&self) -> io::Result<()> {
            for path in [RUN, APPROVALS] {
                let key = CURRENT_USER.options().write().open(path);
                if_found(key.and_then(|key| key.remove_value(NAME)))?;
            }
            Ok(())
        }
    }

    fn if_found<T>(outcome: windows_registry::Result<T>) -> io::Result<Option<T>> {
        match outcome {
            Ok(found) => Ok(Some(found)),
            Err(error) if error.code().0 == NOT_FOUND => Ok(None),
            Err(error) => Err(error.into()),
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_program_is_quoted() {
        assert_eq!(
            super::command_line(r"C:\Program Files\Selfdesk\selfdesk.exe"),
            r#""C:\Program Files\Selfdesk\selfdesk.exe" --background --at-login=user"#
        );
    }
}
