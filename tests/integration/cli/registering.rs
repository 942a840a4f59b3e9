//! The registration script, run with Oracle's own `oci` against the demo domain.

use selfdesk_demo::{Effect, Fault, Persona};
use serde_json::json;

use crate::{
    account::window::{assert_has, reply},
    harness::{Computer, Ran, repository, spare_ports},
};

/// Its `oci` signs with a key of the healthy sample account.
async fn administrators_computer() -> Computer {
    let computer = Computer::signed_in(Persona::Healthy).await;
    computer.bed.domain.switch(|switches| {
        (switches.new_key_refusals, switches.administrators) = (0, vec!["healthy".into()]);
    });
    computer.run("credentials add api-key").await.expect(0);
    computer
}

async fn register(computer: &Computer, arguments: &[&str]) -> Ran {
    computer.bed.domain.clear_requests();
    let mut script = computer.with_oci("bash");
    script.arg(repository().join("src-tauri/packaging/register-selfdesk.sh"));
    Ran::of(script.arg(computer.bed.domain.url()).args(arguments)).await
}

fn writes(computer: &Computer) -> Vec<String> {
    let writes = computer.bed.domain.requests().into_iter().filter(|it| it.method != "GET");
    writes.map(|it| format!("{} {}", it.method, it.path.split('/').nth(3).unwrap())).collect()
}

#[tokio::test]
async fn it_registers_once_and_a_user_signs_in_with_what_it_printed() {
    let computer = administrators_computer().await;
    let ports = spare_ports();
    let listed = ports.map(|port| port.to_string()).join(" ");
    register(&computer, &["--ports", &listed, "--dry-run"])
        .await
        .expect_remark(0, "Would grant it the Me role");
    assert_eq!(writes(&computer), [""; 0]);

    let first = register(&computer, &["--ports", &listed]).await.expect(0);
    assert_eq!(writes(&computer), ["POST Apps", "POST Grants", "PUT AppStatusChanger"]);
    let created = computer.bed.requests_to("/admin/v1/Apps").pop().unwrap().body;
    assert_has(
        &created,
        json!({ "clientType": "public", "allowAccessControl": false, "active": false }),
    );
    assert_eq!(created.get("allowedOperations"), None);
    let second = register(&computer, &["--ports", &listed]).await.expect(0);
    assert_eq!((writes(&computer).len(), &second.stdout), (0, &first.stdout));

    let (settings, msiexec) = first.stdout.split_once("\n\n").unwrap();
    let client_id = settings.rsplit('"').nth(1).unwrap();
    assert_ne!(client_id, computer.bed.domain.client_id());
    assert!(
        msiexec.starts_with("msiexec /i") && msiexec.ends_with(&format!("CLIENT_ID={client_id}\n"))
    );
    std::fs::write(
        computer.bed.sources().user_file,
        format!("{settings}\nredirect_ports = {ports:?}"),
    )
    .unwrap();
    computer.bed.browse_as(Some(Persona::Expiring));
    computer.log_in(&mut computer.command("login --no-browser")).await.expect(0);
    computer.bed.domain.expire_access_tokens();
    assert_eq!(computer.run("me").await.expect(0).json()["userName"], "daniel.reyes@example.com");

    register(&computer, &[])
        .await
        .expect_remark(1, "lacks the redirect URL http://127.0.0.1:17843/callback");
    assert_eq!(writes(&computer), [""; 0]);
}

#[tokio::test]
async fn a_run_that_failed_half_way_is_finished_by_the_next() {
    let computer = administrators_computer().await;
    let effect: Effect = reply(400, json!({ "detail": "Not now" }));
    let path = "/admin/v1/Grants".into();
    computer.bed.domain.inject(Fault {
        method: None,
        path,
        times: 1,
        after_handling: false,
        effect,
    });
    assert_eq!(register(&computer, &[]).await.expect(1).stdout, "");
    register(&computer, &[]).await.expect(0);
    assert_eq!(writes(&computer), ["POST Grants", "PUT AppStatusChanger"]);

    computer.bed.domain.switch(|switches| switches.administrators.clear());
    assert_eq!(register(&computer, &[]).await.expect(1).stdout, "");
    register(&computer, &["--ports", "1;2"]).await.expect_remark(2, "--ports takes numbers");
}
