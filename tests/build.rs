//! Tells the tests whether Oracle's recorded replies lie beside the checkout. Without them, the tests that
//! need them are reported as ignored. After putting them there, touch this file.

use std::path::Path;

const SAMPLES: &str = "../../shared/reference/samples";

fn main() {
    println!("cargo::rustc-check-cfg=cfg(oracle_samples)");
    println!("cargo::rerun-if-changed=build.rs");
    // Watching a folder that is not there would rebuild the tests on every run.
    if Path::new(SAMPLES).is_dir() {
        println!("cargo::rerun-if-changed={SAMPLES}");
        println!("cargo::rustc-cfg=oracle_samples");
    }
}
