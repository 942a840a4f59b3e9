//! `demo-domain`.

use selfdesk_core::{Result, config::Sources};
use selfdesk_demo::DemoDomain;

use crate::terminal::{Exit, Terminal};

pub async fn serve(port: u16, sources: &Sources, terminal: &Terminal) -> Result<Exit> {
    sources.demo_settings()?;
    let domain = match DemoDomain::start(port).await {
        Ok(domain) => domain,
        Err(error) => {
            let cause = format!("{port}: {}", error.kind());
            terminal
                .remark(&terminal.text.with("terminal-port-refused", &[("cause", cause.into())]));
            return Ok(Exit::Failed);
        }
    };
    terminal.answer(&domain.announcement().to_string())?;
    if tokio::signal::ctrl_c().await.is_err() {
        std::future::pending::<()>().await;
    }
    Ok(Exit::Done)
}
