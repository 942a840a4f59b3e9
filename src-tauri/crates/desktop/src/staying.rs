//! Whether Selfdesk has a reason to run while no window is open.

use std::sync::atomic::{AtomicBool, Ordering};

use selfdesk_core::app::DesktopWishes;

#[derive(Default)]
pub struct Staying {
    has_tray: AtomicBool,
    starts_at_login: AtomicBool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WithoutWindow {
    GoOn,
    /// The last reason has just gone, as when policy is turned off.
    Quit,
}

impl Staying {
    pub fn has_reason(&self) -> bool {
        self.has_tray.load(Ordering::Relaxed) || self.starts_at_login.load(Ordering::Relaxed)
    }

    /// A process that never had a reason was started with `--background` on purpose, and goes on.
    pub fn follow(&self, wishes: DesktopWishes) -> WithoutWindow {
        let had_reason = self.has_reason();
        self.has_tray.store(wishes.tray, Ordering::Relaxed);
        if let Some(wanted) = wishes.start_at_login {
            self.starts_at_login.store(wanted, Ordering::Relaxed);
        }
        if had_reason && !self.has_reason() { WithoutWindow::Quit } else { WithoutWindow::GoOn }
    }
}

#[cfg(test)]
mod tests {
    use super::{WithoutWindow::*, *};

    #[test]
    fn it_quits_when_the_last_reason_goes() {
        let staying = Staying::default();
        let follow = |tray, start_at_login| staying.follow(DesktopWishes { tray, start_at_login });
        assert_eq!(follow(false, Some(false)), GoOn);
        assert_eq!(follow(true, Some(true)), GoOn);
        assert_eq!(follow(false, None), GoOn);
        assert!(staying.has_reason());
        assert_eq!(follow(false, Some(false)), Quit);
        assert!(!staying.has_reason());
    }
}
