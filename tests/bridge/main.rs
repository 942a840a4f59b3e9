//! Stands in for the Tauri shell, so that the tests can run the page in Chromium against the real core.
//! It opens no socket: each line of standard input is a message, and each line of standard output a reply.

use std::{future::ready, io, path::Path, sync::Arc};

use clap::Parser;
use selfdesk_core::{
    ErrorCode, Result,
    app::{App, Chosen, Desktop, DesktopWishes, Target},
    client::Platform,
    config::{Options, Sources},
    text::Text,
};
use selfdesk_desktop::arrivals::Arrivals;
use serde_json::{Value, json};

#[derive(Parser)]
struct Arguments {
    #[command(flatten)]
    options: Options,
}

#[derive(serde::Deserialize)]
#[serde(untagged)]
enum Message {
    /// A command from the page.
    Call { id: u64, request: Value },
    /// The file or link of a second launch.
    Arrival { target: String },
}

/// Shows nothing, and cancels every file dialog.
struct NoDesktop;

impl Desktop for NoDesktop {
    fn notify(&self, _title: &str, _body: &str) {}

    fn choose_file(&self) -> Chosen {
        Box::pin(ready(None))
    }

    fn choose_destination(&self, _suggested_name: &str) -> Chosen {
        self.choose_file()
    }

    fn apply(&self, _wishes: DesktopWishes, _text: &Text) {}
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    selfdesk_core::logging::start();
    let runtime = tokio::runtime::Runtime::new()?;
    let sources = Sources::of_this_system(Arguments::parse().options)?;
    let app = App::new(sources, Platform::of_this_system(), Arc::new(NoDesktop));
    let arrivals = Arc::new(Arrivals::new(app.clone()));
    let starting = arrivals.clone();
    runtime.spawn(async move { starting.start(None).await });

    for line in io::stdin().lines() {
        let message = serde_json::from_str(&line?)?;
        runtime.spawn(respond(message, app.clone(), arrivals.clone()));
    }
    Ok(())
}

async fn respond(message: Message, app: Arc<App>, arrivals: Arc<Arrivals>) {
    match message {
        Message::Call { id, request } => match call(&app, request).await {
            Ok(answer) => println!("{}", json!({ "id": id, "answer": answer })),
            Err(failure) => println!("{}", json!({ "id": id, "failure": failure })),
        },
        Message::Arrival { target } => {
            let target = Target::parse(&target, Path::new("."));
            arrivals.follow(&Options::default(), Some(target)).await;
        }
    }
}

async fn call(app: &App, request: Value) -> Result<String> {
    let request = serde_json::from_value(request).map_err(|_| ErrorCode::Unexpected)?;
    app.handle(request).await
}
