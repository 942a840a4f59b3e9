//! The tray icon and its menu, as a StatusNotifierItem.

use std::io::Cursor;

use ksni::{Icon, MenuItem, menu::StandardItem};
use selfdesk_core::text::Text;
use tokio::sync::mpsc::UnboundedSender;

use super::{Request, launch::Launch};

const ICON: &[u8] = include_bytes!("../../../../../icons/64x64.png");

pub struct Tray {
    open_label: String,
    quit_label: String,
    requests: UnboundedSender<Request>,
}

impl Tray {
    pub fn new(text: &Text, requests: UnboundedSender<Request>) -> Self {
        Self { open_label: text.get("menu-show"), quit_label: text.get("menu-quit"), requests }
    }

    // Sending fails only when the process is ending already.
    fn open(&mut self) {
        self.requests.send(Request::Open(Launch::default())).ok();
    }

    fn quit(&mut self) {
        self.requests.send(Request::Quit).ok();
    }
}

impl ksni::Tray for Tray {
    fn id(&self) -> String {
        "selfdesk".into()
    }

    fn title(&self) -> String {
        "Selfdesk".into()
    }

    /// Sent as pixels, since `cargo install` puts no icon in the theme.
    fn icon_pixmap(&self) -> Vec<Icon> {
        Vec::from_iter(decoded_icon())
    }

    fn activate(&mut self, _x: i32, _y: i32) {
        self.open();
    }

    fn menu(&self) -> Vec<MenuItem<Self>> {
        let item = |label: &str, chosen: fn(&mut Self)| {
            StandardItem { label: label.into(), activate: Box::new(chosen), ..Default::default() }
                .into()
        };
        vec![item(&self.open_label, Self::open), item(&self.quit_label, Self::quit)]
    }
}

fn decoded_icon() -> Option<Icon> {
    let mut reader = png::Decoder::new(Cursor::new(ICON)).read_info().ok()?;
    let mut data = vec![0; reader.output_buffer_size()?];
    let frame = reader.next_frame(&mut data).ok()?;
    // From RGBA to ARGB.
    data.chunks_exact_mut(4).for_each(|pixel| pixel.rotate_right(1));
    Some(Icon { width: frame.width.try_into().ok()?, height: frame.height.try_into().ok()?, data })
}
