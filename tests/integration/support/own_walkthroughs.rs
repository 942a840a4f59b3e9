//! Walkthroughs that an administrator adds as files.

use std::fs;

use selfdesk_core::support::walkthrough::Library;
use selfdesk_demo::Persona;
use serde_json::json;

use crate::{
    account::window::{Window, assert_has, column},
    harness::repository,
};

const GOOD: &str = "title = 'Ours'\n[[step]]\ntext = 'Call us.'\n";

fn manual() -> String {
    fs::read_to_string(repository().join("docs/walkthroughs.md")).unwrap().replace('\r', "")
}

fn load(files: &[(&str, &[u8])]) -> Library {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    Library::load(Some(folder.path()))
}

#[tokio::test]
async fn the_manuals_example_runs_and_a_file_can_replace_a_built_in_one() {
    let window = Window::open(Persona::NewStarter).await;
    let manual = manual();
    let example = manual.split("```toml\n").nth(1).unwrap().split("```").next().unwrap();
    fs::create_dir(window.bed.home.path().join("walkthroughs")).unwrap();
    window.write_file("walkthroughs/First-Day.TOML", example);
    window.write_file(
        "walkthroughs/locked-out.toml",
        GOOD.replace("'Ours'", r#""Ours\u001b\u202e""#),
    );

    let list = window.ok("walkthroughs", json!({})).await;
    assert_eq!(
        (&list["faults"], &list["entries"][0]),
        (&json!([]), &json!({ "id": "locked-out", "title": "Ours" }))
    );
    window.ok("begin_walkthrough", json!({ "id": "first-day" })).await;
    let steps = || window.view()["walkthrough"]["steps"].take();
    assert_has(
        &steps(),
        json!([{ "control": "change-password" }, { "screen": "two-step" }, { "automatic": false }]),
    );
    window.add_authenticator().await;
    assert_eq!(column(&steps(), "done"), json!([false, true, false]));
}

#[test]
fn the_manual_names_every_fact_and_control() {
    let manual = manual();
    for key in ["done", "control"] {
        // The message about an unknown name lists the known ones.
        let faults = load(&[("x.toml", format!("{GOOD}{key} = '?'").as_bytes())]).faults;
        let detail = faults[0].detail.clone().unwrap();
        let names: Vec<_> = detail.split('`').skip(3).step_by(2).collect();
        assert!(names.len() > 10, "{detail}");
        names.iter().for_each(|name| assert!(manual.contains(&format!("`{name}`")), "{name}"));
    }
}

#[test]
fn a_faulty_file_is_reported_with_its_line_and_the_rest_load() {
    let after_good = |more: &str| format!("{GOOD}{more}").into_bytes();
    let cases = [
        (after_good("done = 'happy'"), "line 4: unknown variant `happy`"),
        (after_good("\ncontorl = 'lock'"), "line 5: unknown field `contorl`"),
        (after_good("when = 'locked'"), "line 4: invalid type"),
        (after_good("[[step]]\ntext = 'Unclosed"), "line 5"),
        (after_good("[[step]]\ndone = 'locked'"), "line 4: missing field `text`"),
        (after_good("[[step]]\ntext = ' '"), "line 5: the text is empty"),
        (
            format!("# A conversion\nversion = 2\nname = 'x'\n{GOOD}").into_bytes(),
            "line 2: this Selfdesk reads version 1",
        ),
        (b"title = 'No steps'\nstep = []".to_vec(), "it has no [[step]]"),
        ([GOOD.as_bytes(), b"# caf\xe9"].concat(), "line 4 is not UTF-8"),
    ];
    for (bytes, cause) in cases {
        let library = load(&[("bad.toml", &bytes), ("good.toml", GOOD.as_bytes())]);
        let [fault] = library.faults.as_slice() else { panic!("{cause}: {:?}", library.faults) };
        let detail = fault.detail.as_deref().unwrap();
        assert!(detail.contains("bad.toml: ") && detail.contains(cause), "{detail}");
        assert_eq!(library.walkthroughs.len(), Library::load(None).walkthroughs.len() + 1);
    }
}

#[test]
fn files_load_as_windows_saves_them_and_strays_are_passed_over() {
    let utf16: Vec<u8> = format!("\u{feff}{}", GOOD.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let library =
        load(&[("notepad.toml", &utf16), ("._notepad.toml", b"\0\x05"), ("notes.txt", b"?")]);
    assert_eq!(library.faults, []);
    assert!(library.find("notepad").is_ok());
    assert_eq!(load(&[("no link.toml", GOOD.as_bytes())]).faults.len(), 1);
}
