//! Keeps the window on the screen.

/// In the screen's own pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

/// The size to give a window's `content` so that the whole window, with its title bar and menu, fits the
/// screen's `work_area`. `None` when it fits already.
pub fn shrunk_to_fit(content: Size, whole_window: Size, work_area: Size) -> Option<Size> {
    let excess_width = whole_window.width.saturating_sub(work_area.width);
    let excess_height = whole_window.height.saturating_sub(work_area.height);
    let shrunk = Size {
        width: content.width.saturating_sub(excess_width),
        height: content.height.saturating_sub(excess_height),
    };
    (shrunk != content).then_some(shrunk)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn size(width: u32, height: u32) -> Size {
        Size { width, height }
    }

    #[test]
    fn a_window_740_high_is_shortened_for_1080p_at_150_percent() {
        let (content, whole_window) = (size(1590, 1110), size(1612, 1196));
        assert_eq!(shrunk_to_fit(content, whole_window, size(1920, 1008)), Some(size(1590, 922)));
        assert_eq!(shrunk_to_fit(content, whole_window, size(1366, 728)), Some(size(1344, 642)));
        assert_eq!(shrunk_to_fit(content, whole_window, size(2560, 1368)), None);
    }
}
