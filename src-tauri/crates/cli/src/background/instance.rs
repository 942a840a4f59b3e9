//! Stands in as Selfdesk's one instance, under the names that Tauri's single-instance plugin uses.

use tokio::sync::mpsc::UnboundedSender;
use zbus::{
    Connection, connection::Builder, fdo::DBusProxy, message::Header,
    object_server::ResponseDispatchNotifier,
};

use super::{Request, launch::Launch};

const NAME: &str = "app.selfdesk.Selfdesk.SingleInstance";
const PATH: &str = "/app/selfdesk/Selfdesk/SingleInstance";

struct Instance {
    requests: UnboundedSender<Request>,
}

#[zbus::interface(name = "org.SingleInstance.DBus")]
impl Instance {
    /// A second launch. It fails without a reply, so the reply leaves before this process is replaced.
    async fn execute_callback(
        &self,
        argv: Vec<String>,
        cwd: String,
        #[zbus(connection)] bus: &Connection,
        #[zbus(header)] call: Header<'_>,
    ) -> ResponseDispatchNotifier<()> {
        let launch = Launch::of_process(caller(bus, &call).await, argv, cwd.into());
        let (reply, sent) = ResponseDispatchNotifier::new(());
        let requests = self.requests.clone();
        let open = async move {
            sent.await;
            // It fails only when the process is ending already.
            requests.send(Request::Open(launch)).ok();
        };
        bus.executor().spawn(open, "open the window").detach();
        reply
    }
}

/// The name is given up with the process, or when it becomes the window.
pub async fn claim(requests: UnboundedSender<Request>) -> zbus::Result<Connection> {
    Builder::session()?
        .serve_at(PATH, Instance { requests })?
        .name(NAME)?
        .replace_existing_names(false)
        .allow_name_replacements(false)
        .build()
        .await
}

async fn caller(bus: &Connection, call: &Header<'_>) -> Option<u32> {
    let sender = call.sender()?.clone().into();
    DBusProxy::new(bus).await.ok()?.get_connection_unix_process_id(sender).await.ok()
}
