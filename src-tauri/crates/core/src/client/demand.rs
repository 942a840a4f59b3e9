//! Which parts are wanted, and whether anything is loading. Both are held by guards, so neither can be left set.

use std::{collections::BTreeMap, sync::Arc};

use super::{Client, Shared};
use crate::{locked, scim::PartName};

#[derive(Default)]
pub(super) struct Demand {
    /// How many screens and commands want each part.
    wanted: BTreeMap<PartName, usize>,
    loads_running: usize,
}

/// While this lives, every refresh keeps its parts on screen and reads them again.
pub(crate) struct Wanted {
    shared: Arc<Shared>,
    parts: Vec<PartName>,
}

/// While this lives, the account counts as loading.
pub(crate) struct Loading {
    shared: Arc<Shared>,
}

impl Client {
    #[must_use]
    pub(crate) fn want(&self, parts: &[PartName]) -> Wanted {
        let mut demand = locked(&self.shared.demand);
        for part in parts {
            *demand.wanted.entry(*part).or_default() += 1;
        }
        Wanted { shared: self.shared.clone(), parts: parts.to_vec() }
    }

    pub(super) fn wanted_parts(&self) -> Vec<PartName> {
        let demand = locked(&self.shared.demand);
        demand.wanted.iter().filter(|(_, count)| **count > 0).map(|(part, _)| *part).collect()
    }

    #[must_use]
    pub(crate) fn mark_loading(&self) -> Loading {
        locked(&self.shared.demand).loads_running += 1;
        self.shared.note_change();
        Loading { shared: self.shared.clone() }
    }

    pub(crate) fn is_loading(&self) -> bool {
        locked(&self.shared.demand).loads_running > 0
    }
}

impl Drop for Wanted {
    fn drop(&mut self) {
        let mut demand = locked(&self.shared.demand);
        for part in &self.parts {
            demand.wanted.entry(*part).and_modify(|count| *count -= 1);
        }
    }
}

impl Drop for Loading {
    fn drop(&mut self) {
        locked(&self.shared.demand).loads_running -= 1;
        self.shared.note_change();
    }
}
