//! Terraform, which reads the config with Oracle's Go SDK. It is asked only if `SELFDESK_TERRAFORM` names it.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use crate::{
    credentials::sdk::Surroundings,
    harness::{Computer, Ran},
};

const MODULE: &str = r#"
terraform {
  required_providers {
    oci = { source = "hashicorp/oci" }
  }
}
variable "endpoint" {}
variable "profile" {}
provider "oci" {
  config_file_profile  = var.profile
  disable_auto_retries = true
}
data "oci_identity_domains_my_api_keys" "mine" { idcs_endpoint = var.endpoint }
"#;

pub struct Terraform<'a> {
    prefix: PathBuf,
    computer: &'a Computer,
}

impl<'a> Terraform<'a> {
    pub async fn if_named(computer: &'a Computer) -> Option<Self> {
        let terraform = Self { prefix: env::var_os("SELFDESK_TERRAFORM")?.into(), computer };
        fs::write(computer.home().join("main.tf"), MODULE).unwrap();
        let plugins = format!("-plugin-dir={}", terraform.prefix.join("plugins").display());
        terraform.run(&["init", &plugins]).await.expect(0);
        Some(terraform)
    }

    /// `None` if the config has a path that Go would take from the real home folder or from Terraform's own.
    pub async fn works(&self, config: &Path, profile: &str, place: &Surroundings) -> Option<bool> {
        let text = fs::read_to_string(config).unwrap();
        let mut key_files = text.lines().filter(|line| line.to_lowercase().starts_with("key_file"));
        let home = &place.variables["HOME"];
        let is_anchored =
            |line: &str| line.contains("~/") || line.contains(home) || line.contains('<');
        if !key_files.all(is_anchored) || (home.contains('=') && text.contains("~/")) {
            return None;
        }
        let copy = self.computer.home().join(".oci/config");
        selfdesk_core::oci::replace_private(
            &copy,
            text.replace("~/", &format!("{home}/")).as_bytes(),
        )
        .unwrap();
        let endpoint = format!("-var=endpoint={}", self.computer.bed.domain.url());
        Some(
            self.run(&["plan", &endpoint, &format!("-var=profile={profile}")]).await.status
                == Some(0),
        )
    }

    async fn run(&self, arguments: &[&str]) -> Ran {
        let mut command =
            self.computer.program(self.prefix.join("bin/terraform").to_str().unwrap());
        command.env("CHECKPOINT_DISABLE", "1").env("TF_HOME_OVERRIDE", self.computer.home());
        Ran::of(command.args(arguments)).await
    }
}
