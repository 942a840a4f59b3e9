//! Stands in as Selfdesk's one instance, under the names that Tauri's single-instance plugin uses.

use tokio::sync::mpsc::UnboundedSender;
use zbus::{Connection, connection::Builder, object_server::ResponseDispatchNotifier};

use super::Wish;

const NAME: &str = "app.selfdesk.Selfdesk.SingleInstance";
const PATH: &str = "/app/selfdesk/Selfdesk/SingleInstance";

struct Instance {
    wishes: UnboundedSender<Wish>,
}

#[zbus::interface(name = "org.SingleInstance.DBus")]
impl Instance {
    /// A second launch. It fails without a reply, so the reply leaves before this process is replaced.
    fn execute_callback(
        &self,
        argv: Vec<String>,
        cwd: String,
        #[zbus(connection)] bus: &Connection,
    ) -> ResponseDispatchNotifier<()> {
        let (reply, sent) = ResponseDispatchNotifier::new(());
        let (wishes, arguments) = (self.wishes.clone(), Vec::from_iter(argv.into_iter().skip(1)));
        if !arguments.iter().any(|argument| argument == "--background") {
            let open = async move {
                sent.await;
                wishes.send(Wish::Open(arguments, cwd.into())).ok();
            };
            bus.executor().spawn(open, "open the window").detach();
        }
        reply
    }
}

/// The name is given up with the process, or when it becomes the window.
pub async fn claim(wishes: UnboundedSender<Wish>) -> zbus::Result<Connection> {
    Builder::session()?
        .serve_at(PATH, Instance { wishes })?
        .name(NAME)?
        .replace_existing_names(false)
        .allow_name_replacements(false)
        .build()
        .await
}
