//! Oracle's Python SDK as a judge that stays running, since it takes a second to start.

use std::{collections::BTreeMap, path::PathBuf, process::Stdio};

use serde::Deserialize;
use serde_json::{Value, json};
use tokio::{
    io::{AsyncBufReadExt, AsyncWriteExt, BufReader, Lines},
    process::{Child, ChildStdout},
};

use crate::account::window::python_tool;

pub struct Sdk {
    process: Child,
    answers: Lines<BufReader<ChildStdout>>,
    url: String,
}

/// Where a program is run.
#[derive(Debug, Default)]
pub struct Surroundings {
    pub variables: BTreeMap<&'static str, String>,
    pub folder: PathBuf,
    /// The config file that the user names.
    pub file: Option<String>,
}

#[derive(Debug, Deserialize)]
pub struct Verdict {
    pub file: PathBuf,
    /// The profiles whose signed request the demo domain accepted.
    pub working: BTreeMap<String, Working>,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Working {
    pub user: String,
    pub fingerprint: String,
    pub region: String,
    /// `None` for a region that the SDK does not know.
    pub realm: Option<String>,
    pub is_locked: bool,
}

impl Sdk {
    pub fn start(url: &str) -> Self {
        let mut python = python_tool("python");
        python.args(["-X", "utf8", "-c", include_str!("sdk_judge.py")]).kill_on_drop(true);
        let mut process = python.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let answers = BufReader::new(process.stdout.take().unwrap()).lines();
        Self { process, answers, url: url.into() }
    }

    /// One key in each form that a file may have it in.
    pub async fn new_key(&mut self, passphrase: &str) -> BTreeMap<String, String> {
        serde_json::from_value(self.ask(json!({ "passphrase": passphrase })).await).unwrap()
    }

    pub async fn judge(
        &mut self,
        Surroundings { variables, folder, file }: &Surroundings,
    ) -> Verdict {
        let question =
            json!({ "variables": variables, "folder": folder, "file": file, "url": self.url });
        serde_json::from_value(self.ask(question).await).unwrap()
    }

    async fn ask(&mut self, question: Value) -> Value {
        let input = self.process.stdin.as_mut().unwrap();
        input.write_all(format!("{question}\n").as_bytes()).await.unwrap();
        serde_json::from_str(&self.answers.next_line().await.unwrap().expect("the SDK ended"))
            .unwrap()
    }
}
