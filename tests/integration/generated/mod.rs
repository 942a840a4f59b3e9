//! Generated accounts, on which what Selfdesk says is held to the demo domain's judge.
//!
//! `SELFDESK_SEEDS` chooses other accounts than the quick run's: one seed, or a range. The session file
//! is synced at every reading, so a long run is quicker with its temporary folder in memory.
//!
//! ```sh
//! SELFDESK_SEEDS=17 cargo test --workspace --test integration generated::the_rules -- --nocapture
//! SELFDESK_SEEDS=0..20000 TMPDIR=/dev/shm cargo test --workspace --test integration --profile generated generated::the_rules -- --nocapture
//! ```

mod alerts;
mod case;
mod claims;
pub mod dice;
mod gaps;
mod judge;
mod lost_phone;
mod readings;
mod settings;
mod stage;
mod state;
mod summary;
mod tally;
mod user;
mod walkthroughs;
pub mod ways;

use std::{ops::Range, panic::AssertUnwindSafe, sync::Mutex, thread};

use case::Case;
use futures_util::FutureExt;
use stage::Stage;
use tally::{Breach, Tally};

const QUICK_RUN: Range<u64> = 0..80;

#[test]
fn the_rules_hold_on_every_account() {
    let seeds = chosen_seeds().unwrap_or(QUICK_RUN);
    let (waiting, tally) = (Mutex::new(seeds.clone()), Tally::default());
    let workers = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        for _ in seeds.clone().take(workers) {
            scope.spawn(|| work(&waiting, &tally));
        }
    });
    println!("{}", tally.counts());
    tally.assert_no_breach();
    if seeds.start == QUICK_RUN.start && seeds.end >= QUICK_RUN.end {
        // Never saying yes would break no rule.
        tally.assert_seen(&claims::MUST_OCCUR);
        tally.assert_seen(&walkthroughs::MUST_OCCUR);
    }
}

pub fn chosen_seeds() -> Option<Range<u64>> {
    let text = std::env::var("SELFDESK_SEEDS").ok()?;
    let number = |text: &str| text.parse::<u64>().expect("SELFDESK_SEEDS is 17 or 0..20000");
    Some(match text.split_once("..") {
        Some((first, end)) => number(first)..number(end),
        None => number(&text)..number(&text) + 1,
    })
}

/// Takes seeds until none is left, with one domain and one window for them all.
#[tokio::main(flavor = "current_thread")]
async fn work(waiting: &Mutex<Range<u64>>, tally: &Tally) {
    let next = || waiting.lock().unwrap().next();
    let mut stage = Stage::new().await;
    while let Some(seed) = next() {
        let case = Case::generate(seed);
        if AssertUnwindSafe(check(&mut stage, &case, tally)).catch_unwind().await.is_err() {
            tally.record(&case, Err(Breach::new("No check panics", "see the message above")));
            stage = Stage::new().await;
        }
    }
}

async fn check(stage: &mut Stage, case: &Case, tally: &Tally) {
    tally.count("accounts");
    tally.record(case, readings::check(stage, case, tally).await);
    tally.record(case, alerts::check(stage, case, tally).await);
    tally.record(case, lost_phone::check(stage, case, tally).await);
    tally.record(case, walkthroughs::check(stage, case, tally).await);
}
