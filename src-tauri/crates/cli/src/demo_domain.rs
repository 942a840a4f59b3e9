//! `demo-domain`.

use selfdesk_core::{ErrorCode, Result, config::Sources};
use selfdesk_demo::DemoDomain;

use crate::terminal::{Exit, Terminal};

pub async fn serve(port: u16, sources: &Sources, terminal: &Terminal) -> Result<Exit> {
    if !sources.managed_settings()?.allow_demo() {
        return Err(ErrorCode::BlockedByPolicy.because("allow_demo"));
    }
    let domain = DemoDomain::start(port)
        .await
        .map_err(|error| ErrorCode::PortsBusy.because(format!("{port}: {}", error.kind())))?;
    terminal.answer(&domain.announcement().to_string())?;
    if tokio::signal::ctrl_c().await.is_err() {
        std::future::pending::<()>().await;
    }
    Ok(Exit::Done)
}
