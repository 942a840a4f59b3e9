//! A QR code as an SVG path, drawn here so that the secret goes to no one else.

use qrcode::{Color, EcLevel, QrCode};
use serde::Serialize;
use ts_rs::TS;

use crate::{ErrorCode, Result};

#[derive(Clone, Serialize, TS)]
pub struct Qr {
    /// Modules on a side, without the quiet zone.
    pub size: usize,
    pub path: String,
}

impl Qr {
    pub fn of(content: &str) -> Result<Self> {
        // A screen is never smudged, and the least correction gives the largest modules.
        let code = QrCode::with_error_correction_level(content, EcLevel::L)
            .map_err(|_| ErrorCode::UnreadableReply)?;
        let size = code.width();
        let dark =
            code.into_colors().into_iter().enumerate().filter(|(_, colour)| *colour == Color::Dark);
        Ok(Self {
            size,
            path: dark
                .map(|(index, _)| format!("M{} {}h1v1h-1z", index % size, index / size))
                .collect(),
        })
    }
}
